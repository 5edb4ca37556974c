package org.holistic.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Keeps every entry, and pauses as often as it may. */
final class PausingJournal implements Journal {
    private record Note(int frame, boolean paused, Entry entry, List<Double> state) {}

    private final List<Note> notes = new ArrayList<>();

    int size() {
        return notes.size();
    }

    /** The journal of a run that was interrupted after so many entries. */
    PausingJournal cutAfter(int count) {
        PausingJournal part = new PausingJournal();
        part.notes.addAll(notes.subList(0, count));
        return part;
    }

    @Override
    public Optional<Entry> read(int frame, boolean paused, double time, double[] state) {
        Optional<Note> found = notes.stream()
                .filter(note -> note.frame == frame && note.paused == paused)
                .reduce((a, b) -> b);
        found.ifPresent(note -> Arrays.setAll(state, note.state::get));
        return found.map(Note::entry);
    }

    @Override
    public void write(int frame, boolean paused, double time, Entry entry, double[] state) {
        notes.add(new Note(frame, paused, entry, Arrays.stream(state).boxed().toList()));
    }

    @Override
    public boolean wantsPause() {
        return true;
    }
}
