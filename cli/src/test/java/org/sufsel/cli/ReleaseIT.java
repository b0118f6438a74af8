package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clones this checkout, installs from the clone, removes it, and uses what is left. */
class ReleaseIT {
  private static final String VERSION = System.getProperty("sufsel.version");

  /** Commits the files as they are now, so that the clone has what is not yet committed too. */
  private static final String CLONE =
      """
      git init -q --bare origin
      git --git-dir=origin --work-tree="$CHECKOUT" add -A
      git --git-dir=origin --work-tree="$CHECKOUT" -c user.name=a -c user.email=a@example.org \\
        -c commit.gpgsign=false commit -qm snapshot --no-verify
      git clone -q "file://$PWD/origin" "a clone"
      """;

  /**
   * Installs in a repository of its own, which shares the user's downloads. Maven runs on the
   * system's default Java, which may be older than the code needs.
   */
  private static final String INSTALL =
      """
      mkdir -p repository/org
      for entry in "$DOWNLOADS"/* "$DOWNLOADS"/org/*; do
        name=${entry#"$DOWNLOADS"/}
        case $name in org | org/sufsel) ;; *) ln -s "$entry" "repository/$name" ;; esac
      done
      export JAVA25_HOME=$JAVA_HOME
      if command -v java; then unset JAVA_HOME; fi
      mvn -B -f "a clone" -Dmaven.repo.local="$PWD/repository" -Dmaven.test.skip=true \\
        --projects cli --also-make --activate-profiles linux install
      """;

  /** Under any limit the launcher records no start-up cache, which takes it several seconds. */
  private static final String NO_CACHE = "ulimit -d 1000000000\n";

  private static Shell shell;
  private static Run fromClone;
  private static boolean builtSpark;
  private static String installLog;

  @BeforeAll
  static void install(@TempDir Path temp) throws IOException, InterruptedException {
    shell = new Shell(temp);
    shell.requires("command -v git && command -v mvn", "git or mvn");
    shell.set("CHECKOUT", Shell.CHECKOUT);
    shell.set("DOWNLOADS", System.getProperty("sufsel.repository"));
    shell.set("JAVA_HOME", System.getProperty("java.home"));
    shell.set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    shell.set("XDG_CACHE_HOME", shell.folder.resolve("cache"));
    shell.set("VERSION", VERSION);
    shell.set("RELEASE", shell.folder.resolve("sufsel-" + VERSION));
    shell.output(CLONE);
    fromClone = shell.run(NO_CACHE + "printf banana | 'a clone/sufsel' bwt -");
    builtSpark = Files.exists(shell.folder.resolve("a clone/spark/target"));
    installLog = shell.output(INSTALL);
    shell.output(
        """
        tar -xzf "a clone/cli/target/sufsel-$VERSION.tar.gz"
        mkdir linux
        tar -xzf "a clone/cli/target/sufsel-$VERSION-linux-"*.tar.gz -C linux --strip-components 1
        rm -rf "a clone" origin
        ln -s "$RELEASE/bin/sufsel" sufsel
        """);
  }

  @Test
  void aFreshCloneBuildsItselfQuietlyAndWithoutSpark() {
    assertThat(fromClone.text()).isEqualTo("nnbaaa");
    assertThat(builtSpark).isFalse();
  }

  @Test
  void theArchiveNeedsNoCompilerAndNoMaven() throws Exception {
    String script =
        """
        mkdir -p runtime/bin tools
        ln -s "$JAVA_HOME/release" "$JAVA_HOME/lib" runtime
        ln -s "$JAVA_HOME/bin/java" runtime/bin
        for tool in env mkdir mv readlink rm touch wc; do ln -s "$(command -v $tool)" tools; done
        printf banana | JAVA_HOME=$PWD/runtime PATH=$PWD/tools ./sufsel bwt -
        cd "$RELEASE" && printf banana | bin/sufsel bwt - && ls libexec/*.aot > /dev/null
        """;
    assertThat(shell.run(script).text()).isEqualTo("nnbaaannbaaa");
  }

  /** The JVM's own report shows that it was the archive's, and that it has the Vector API. */
  @Test
  void theLinuxArchiveNeedsNoJava() throws Exception {
    String script =
        """
        set -e
        mkdir bare
        for tool in env mkdir mv readlink rm touch wc; do ln -s "$(command -v $tool)" bare; done
        bare() { env -i PATH="$PWD/bare" SUFSEL_JAVA_OPTS="$options" linux/bin/sufsel "$@"; }
        printf banana > banana
        bare build --sa banana.sa banana
        bare select -r 0:3 --columns position --no-header --sa banana.sa banana
        options=-XshowSettings:properties bare --version 2>&1 | grep -c 'java.home = .*/linux/libexec/runtime'
        grep -c jdk.incubator.vector linux/libexec/runtime/release
        grep -c '^The GNU General Public License' linux/libexec/runtime/legal/java.logging/LICENSE
        """;
    assertThat(shell.run(NO_CACHE + script).lines()).containsExactly("5", "3", "1", "1", "1", "1");
  }

  @Test
  void aReadOnlyInstallationKeepsItsCacheWithTheUser() throws Exception {
    String asUser = "[ $UID != 0 ] || limited='setpriv --bounding-set -dac_override'\n";
    shell.requires(asUser + "$limited true", "setpriv");
    String script =
        """
        cp -R linux 'read only'
        chmod -R a-w 'read only'
        trap "chmod -R u+w 'read only'" EXIT
        printf banana | SUFSEL_JAVA_OPTS=-Xlog:class+load:file=loaded $limited 'read only/bin/sufsel' bwt -
        grep -q 'launch.Main source: shared objects file' loaded &&
          find cache 'read only' -name '*.aot' -size +0
        """;
    assertThat(shell.run(asUser + script).text()).matches("nnbaaacache/sufsel/.*\\.aot\n");
  }

  @Test
  void everyBundledLibraryIsCredited() throws Exception {
    assertThat(shell.output("cat \"$RELEASE/LICENSE\"")).contains("Apache License");
    String credits = shell.output("cat \"$RELEASE/THIRD-PARTY.md\"");
    assertThat(shell.output("ls \"$RELEASE/libexec/lib\" | grep -v ^sufsel-").lines())
        .isNotEmpty()
        .allMatch(jar -> credits.contains("`" + jar.replaceFirst("-[0-9].*", "") + "`"));
  }

  @Test
  void everyCommandHasAManPage() throws Exception {
    shell.requires("man --version", "man");
    for (String command : Sufsel.commandNames()) {
      String page = "\"$RELEASE/share/man/man1/sufsel-" + command + ".1\"";
      assertThat(shell.run("MANWIDTH=100 man --warnings -l " + page).text())
          .contains("--memory SIZE", "EXAMPLES", "sufsel " + command);
    }
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    String script =
        """
        . "$RELEASE/share/bash-completion/completions/sufsel"
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_sufsel 2> /dev/null
          echo "${COMPREPLY[*]}"
        }
        offer sufsel sel
        offer sufsel select --quan
        offer sufsel tree --output-format s
        """;
    assertThat(shell.run(script).lines()).containsExactly("select", "--quantiles", "svg");
  }

  /** Zsh completes only on a terminal, which its zpty module provides. */
  @Test
  void zshCompletesCommandsOptionsAndValues() throws Exception {
    shell.requires("command -v zsh", "zsh");
    String script =
        """
        zsh -f <<'END'
        zmodload zsh/zpty
        TERM=dumb zpty inner zsh -f -i
        zpty -w inner 'fpath+=("$RELEASE/share/zsh/site-functions"); autoload compinit; compinit -uD'
        zpty -w inner 'sufsel() { print -r -- "$*" > completed }'
        zpty -w inner $'sufsel tr\\t--sent\\t--output-f\\ts\\t; exit'
        zpty -r inner > /dev/null
        END
        cat completed
        """;
    assertThat(shell.output(script)).isEqualTo("tree --sentinel --output-format=svg\n");
  }

  @Test
  void theLibrariesComeWithSourcesAndJavadoc() {
    assertThat(installLog).doesNotContain("warning:");
    for (String library : List.of("sufsel-core", "sufsel-formats")) {
      Path folder = shell.folder.resolve(Path.of("repository/org/sufsel", library, VERSION));
      for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        assertThat(folder.resolve(library + "-" + VERSION + ending)).isNotEmptyFile();
      }
    }
  }

  @Test
  void theJavadocShowsOnlyTheExportedPackages() throws Exception {
    String script =
        """
        for jar in repository/org/sufsel/*/*/*-javadoc.jar; do "$JAVA_HOME/bin/jar" -tf "$jar"; done |
          sed -n 's,\\(.*\\)/package-summary.html,\\1,p'
        """;
    assertThat(shell.output(script).lines())
        .containsExactly("org/sufsel", "org/sufsel/formats", "org/sufsel/formats/errors");
  }

  @Test
  void aSeparateProjectRunsOnEitherPathWithOrWithoutVectors() throws Exception {
    shell.requires("command -v bzip2 && command -v xz && command -v zstd", "bzip2, xz or zstd");
    Files.writeString(shell.folder.resolve("a.jsonl"), "{\"text\": \"banana\"}\n");
    String files = "long a.jsonl.bz2 a.jsonl.xz a.jsonl.zst";
    String expected =
        shell.output(
            """
            seq 500000 > long
            for compress in bzip2 xz zstd; do $compress -qk a.jsonl; done
            cp -R "$CHECKOUT/cli/src/test/client" .
            mvn -B -f client -Dmaven.repo.local="$PWD/repository" -Dsufsel.version="$VERSION" \\
              compile dependency:copy-dependencies >&2
            for file in %s; do
              sufsel select -r 50%%+3 --columns position,lcp --no-header $file
            done
            """
                .formatted(files));
    assertThat(expected).hasLineCount(12);
    for (String path :
        List.of(
            "-cp 'client/target/classes:client/target/dependency/*' example.Client",
            "-p client/target/classes:client/target/dependency -m example/example.Client")) {
      for (String vectors : List.of("", "--add-modules jdk.incubator.vector")) {
        assertThat(shell.output(String.join(" ", "\"$JAVA_HOME/bin/java\"", vectors, path, files)))
            .isEqualTo(expected);
      }
    }
  }
}
