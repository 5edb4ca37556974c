package org.holistic.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The scripts that run a sweep on a cluster. Each job repeats the sweep's own command line, from the same folder.
 *
 * @param cases their number; past the size that Slurm allows an array by default, each task takes several
 */
record SlurmScripts(List<String> commandLine, Path folder, int cases) {
    private static final int MOST_TASKS = 1000;

    Map<String, String> files() {
        List<String> words = new ArrayList<>(program());
        commandLine.stream()
                .filter(word -> !word.equals("--slurm") && !word.equals("--gather"))
                .forEach(words::add);
        if (!words.subList(words.size() - 2, words.size()).equals(List.of("--out", folder.toString()))) {
            words.addAll(List.of("--out", folder.toString()));
        }
        String command = words.stream().map(SlurmScripts::quoted).collect(Collectors.joining(" "));
        String enter = "cd " + quoted(Path.of("").toAbsolutePath().toString()) + " || exit\n";
        int tasks = Math.min(cases, MOST_TASKS);
        return Map.of(
                "cases.sbatch",
                "#!/bin/sh\n#SBATCH --job-name=holistic-cases\n#SBATCH --array=0-" + (tasks - 1)
                        + "\n#SBATCH --cpus-per-task=1\n#SBATCH --output=case-%A_%a.log\n" + enter
                        + "status=0\nfor index in $(seq \"$SLURM_ARRAY_TASK_ID\" " + tasks + " " + (cases - 1)
                        + "); do\n  " + command
                        + " --case \"$index\" || status=$?\ndone\nexit $status\n",
                "gather.sbatch",
                "#!/bin/sh\n#SBATCH --job-name=holistic-gather\n#SBATCH --output=gather-%j.log\n" + enter + "exec "
                        + command + " --gather\n",
                "submit.sh",
                """
                #!/bin/sh
                # Submits the cases, and a job that gathers them when all have ended. Any arguments go to sbatch.
                set -e
                cd "$(dirname "$0")"
                cases=$(sbatch --parsable "$@" cases.sbatch)
                sbatch --dependency="afterany:${cases%%;*}" "$@" gather.sbatch
                """);
    }

    private static List<String> program() {
        String launcher = System.getProperty("holistic.launcher");
        return launcher != null
                ? List.of(launcher)
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName());
    }

    private static String quoted(String word) {
        return word.matches("[-A-Za-z0-9_./=,:]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
