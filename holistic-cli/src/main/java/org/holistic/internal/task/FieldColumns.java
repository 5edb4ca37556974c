package org.holistic.internal.task;

import java.util.Arrays;
import java.util.List;
import org.holistic.InputException;

/** The names of a frame's rows, which are the columns of its CSV file: u for a real field, u_re and u_im for a complex one. */
public record FieldColumns(List<String> names) {
    /** One row of a frame, as a new array. */
    public double[] select(String name, double[] frame) {
        int row = names.indexOf(name);
        if (row < 0) {
            throw new InputException("there is no field '" + name + "'; the fields are " + String.join(", ", names));
        }
        int length = frame.length / names.size();
        return Arrays.copyOfRange(frame, row * length, (row + 1) * length);
    }
}
