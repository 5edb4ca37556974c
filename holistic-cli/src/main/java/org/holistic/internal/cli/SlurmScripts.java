package org.holistic.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The scripts that run a sweep on a cluster. Each job repeats the sweep's own command line, from the same folder.
 *
 * @param cases their number; past the size that Slurm allows an array by default, each task takes several
 */
record SlurmScripts(List<String> commandLine, Path folder, int cases, SlurmLimits limits) {
    static final String FILES = "(cases|gather)\\.sbatch|submit\\.sh";

    private static final int MOST_TASKS = 1000;

    /** The options that are spent once the scripts are written, with no value and with one. */
    private static final Set<String> SPENT_SWITCHES = Set.of("--slurm", "--gather", "--overwrite");

    private static final Set<String> SPENT_OPTIONS = Set.of("--out", "--time", "--memory", "--throttle");

    private static final String SUBMIT = """
            #!/bin/sh
            # Submits the cases, and a job that gathers them when all have ended. Any arguments go to sbatch,
            # but --array and --dependency only for the cases: the gather job is one job, and waits for them.
            set -e
            cd "$(dirname "$0")"
            cases=$(sbatch --parsable "$@" cases.sbatch)
            if [ -z "$cases" ]; then
              echo "sbatch gave no job number, so the gather job was not submitted." >&2
              exit 1
            fi

            # An option may be abbreviated, follow other letters as in -va 0-3, and have its value in the next word.
            value=
            for word; do
              shift
              case $value in
                drop) value=; continue ;;
                keep) value=; set -- "$@" "$word"; continue ;;
              esac
              switches=$(printf '%s\\n' "$word" | sed -n '1s/^\\(-[HOQsvW]*\\).*/\\1/p')
              case $word in
                --ar*=* | --dep*=*) continue ;;
                --ar* | --dep*) value=drop; continue ;;
                --comment | --job-name | -J) value=keep ;;
                -*)
                  case ${word#"$switches"} in
                    [ad]) value=drop; word=$switches ;;
                    [ad]*) word=$switches ;;
                  esac
                  [ "$word" != - ] || continue
                  ;;
              esac
              set -- "$@" "$word"
            done
            unset SBATCH_ARRAY_INX
            sbatch "$@" --dependency="afterany:${cases%%;*}" gather.sbatch
            """;

    Map<String, String> files() {
        String enter =
                limits.lines() + "cd " + quoted(Path.of("").toAbsolutePath().toString()) + " || exit\n";
        int tasks = Math.min(cases, MOST_TASKS);
        return Map.of(
                "cases.sbatch",
                "#!/bin/sh\n#SBATCH --job-name=holistic-cases\n#SBATCH --array=" + limits.array(tasks)
                        + "\n#SBATCH --cpus-per-task=1\n#SBATCH --output=case-%A_%a.log\n" + enter
                        + "status=0\nfor index in $(seq \"$SLURM_ARRAY_TASK_ID\" " + tasks + " " + (cases - 1)
                        + "); do\n  " + command("--case \"$index\"") + " || status=$?\ndone\nexit $status\n",
                "gather.sbatch",
                "#!/bin/sh\n#SBATCH --job-name=holistic-gather\n#SBATCH --output=gather-%j.log\n" + enter + "exec "
                        + command("--gather") + "\n",
                "submit.sh",
                SUBMIT);
    }

    private String command(String job) {
        List<String> words = new ArrayList<>();
        program().forEach(word -> words.add(quoted(word)));
        words.addAll(List.of("sweep", job, quoted("--out=" + folder)));
        Iterator<String> given = commandLine.listIterator(commandLine.indexOf("sweep") + 1);
        while (given.hasNext()) {
            String word = given.next();
            String option = word.split("=", 2)[0];
            if (SPENT_OPTIONS.contains(word) && given.hasNext()) {
                given.next();
            } else if (!SPENT_OPTIONS.contains(option) && !SPENT_SWITCHES.contains(option)) {
                words.add(quoted(word));
            }
        }
        return String.join(" ", words);
    }

    private static List<String> program() {
        String launcher = System.getProperty("holistic.launcher");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> direct = List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        return launcher != null ? List.of(launcher) : direct;
    }

    private static String quoted(String word) {
        return word.matches("[-A-Za-z0-9_./=,:]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
