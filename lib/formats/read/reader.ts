import type { Imported, ImportOptions } from "../types";
import type { DecodedText } from "./text";
import type { ZipEntry } from "./zip";

/** What each format's file exports as `read`. It throws a FormatError for what it refuses. */
export type Reader<Content> = (content: Content, options: ImportOptions) => Imported | Promise<Imported>;

export type TextReader = Reader<DecodedText>;
export type ArchiveReader = Reader<ZipEntry[]>;
