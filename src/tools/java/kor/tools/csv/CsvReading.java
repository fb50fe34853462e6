package kor.tools.csv;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user says about the files, and is told about them.
 *
 * @param codePage of a file that is not in UTF-8 or UTF-16
 * @param notes takes a sentence on each thing that was assumed or left out
 */
public record CsvReading(Optional<Charset> codePage, Consumer<String> notes) {}
