package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holistic.internal.input.Examples;
import org.junit.jupiter.api.Test;

/** The manual's pages and pictures refer to each other correctly. */
class ManualLinksTest {
    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ManualPage.ROOT.resolve(folder))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static List<ManualPage> pages() throws IOException {
        return Stream.concat(
                        Stream.of(ManualPage.of("README.md")),
                        files("docs").stream().map(ManualPage::read))
                .toList();
    }

    private static Stream<String> relativeLinks(ManualPage page) {
        return page.prose().all("\\]\\(([\\w./#-]+)\\)").stream();
    }

    private static Path target(ManualPage page, String link) {
        return link.startsWith("#")
                ? page.file()
                : page.file().resolveSibling(link.replaceFirst("#.*", "")).normalize();
    }

    /** The anchors that GitHub makes of a page's headings. */
    private static List<String> anchors(Path file) {
        return ManualPage.read(file).prose().all("(?m)^#+ (.*)$").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static boolean resolves(ManualPage page, String link) {
        Path target = target(page, link);
        return Files.exists(target)
                && (!link.contains("#") || anchors(target).contains(link.substring(link.indexOf('#') + 1)));
    }

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        assertThat(pages().stream()
                        .flatMap(page -> relativeLinks(page)
                                .filter(link -> !resolves(page, link))
                                .map(link -> page.file() + ": " + link)))
                .isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        ManualPage readme = ManualPage.of("README.md");
        assertThat(relativeLinks(readme).map(link -> target(readme, link))).containsAll(files("docs"));
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(pages().stream().flatMap(page -> relativeLinks(page).map(link -> target(page, link))))
                .containsAll(files("docs/images"));
    }

    @Test
    void theGalleryDescribesEachExampleAsItsFileDoes() {
        assertThat(ManualPage.of("docs/gallery.md").all("(?m)^\\| (`.*) \\|$"))
                .containsExactlyInAnyOrderElementsOf(Examples.NAMES.stream()
                        .map(name -> "`" + name + "` | " + Examples.description(name))
                        .toList());
    }
}
