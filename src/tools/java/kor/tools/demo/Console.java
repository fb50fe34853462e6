package kor.tools.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import picocli.CommandLine;

/** Runs a command that prints to the user's terminal. */
final class Console {
  private Console() {}

  /** Returns the exit status. */
  static int run(Object command, String[] args) {
    // A query printed with "caf?" in it could not be pasted.
    Charset terminal = Charset.forName(System.getProperty("native.encoding"));
    Charset charset = terminal.equals(US_ASCII) ? UTF_8 : terminal;
    return new CommandLine(command)
        .setOut(new PrintWriter(System.out, true, charset))
        .setErr(new PrintWriter(System.err, true, charset))
        .execute(args);
  }
}
