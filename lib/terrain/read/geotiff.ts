import { addDecoder, GeoTIFF } from "geotiff";
import type { GeoTIFFImage, TypedArray } from "geotiff";
import { TerrainError } from "../failure";
import type { FileChoices } from "./choices";
import { geotiffHeights } from "./geotiffHeights";
import { geotiffPlacement } from "./geotiffPlacement";
import { MAX_PIECE_MB, MB } from "../limits";
import { LzwDecoder } from "./lzw";
import type { Raster } from "./raster";

type Source = Parameters<typeof GeoTIFF.fromSource>[0];

const LZW = 5;
/** None, LZW, Deflate under both its codes, and PackBits. ZSTD and LERC would need WebAssembly, which the page forbids. */
const COMPRESSIONS = [1, LZW, 8, 32946, 32773];
const REFUSED: Record<number, string> = { 7: "JPEG", 34887: "LERC", 34925: "LZMA", 50000: "ZSTD", 50001: "WebP" };
const PALETTE = 3;
const MASK = 4;
/** A finer file is thinned to at most this spacing: paths are sampled far more sparsely. */
const THINNED_M = 20;

addDecoder(LZW, async () => LzwDecoder);

/** The library's own Blob source needs FileReader, which Node lacks. */
function blobSource(file: Blob): Source {
  const fetchSlice: Source["fetchSlice"] = async ({ offset, length }) => {
    if (!(length <= MAX_PIECE_MB * MB && offset < file.size)) throw new RangeError("The slice is not in the file.");
    return { offset, length, data: await file.slice(offset, offset + length).arrayBuffer() };
  };
  return {
    fileSize: file.size,
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data as ArrayBuffer)),
    close: async () => {},
  };
}

async function refuseUnfit(image: GeoTIFFImage, name: string): Promise<void> {
  const { fileDirectory } = image;
  const coloured = image.getSamplesPerPixel() > 1 || fileDirectory.getValue("PhotometricInterpretation") === PALETTE;
  if (coloured || image.getBitsPerSample() <= 8) throw new TerrainError({ code: "picture", name });
  const compression = fileDirectory.getValue("Compression") ?? 1;
  if (!COMPRESSIONS.includes(compression)) {
    throw new TerrainError({ code: "compression", name, compression: REFUSED[compression] ?? String(compression) });
  }
  // The library undoes a predictor in the wrong byte order here, which gives false heights and no error.
  const predictor = (await fileDirectory.loadValue("Predictor")) ?? 1;
  if (!image.littleEndian && predictor > 1) {
    throw new TerrainError({ code: "compression", name, compression: `ENDIANNESS=BIG, PREDICTOR=${predictor}` });
  }
  const pieceBytes = image.getTileWidth() * image.getTileHeight() * image.getBytesPerPixel();
  if (!(pieceBytes > 0 && image.getHeight() > 0 && image.getSamplesPerPixel() === 1))
    throw new TerrainError({ code: "damaged", name });
  if (pieceBytes > MAX_PIECE_MB * MB) throw new TerrainError({ code: "too-large", name, limitMb: MAX_PIECE_MB });
}

/** GDAL may keep a file's voids as a second image, of zeros and ones, straight after the first. */
async function maskOf(tiff: GeoTIFF, image: GeoTIFFImage): Promise<GeoTIFFImage | undefined> {
  if (!image.fileDirectory.nextIFDByteOffset) return undefined;
  const next = await tiff.getImage(1);
  return (await next.fileDirectory.loadValue("NewSubfileType")) === MASK ? next : undefined;
}

/** A GeoTIFF of heights, read a tile or a few strips at a time. */
export async function geotiffRaster(file: Blob, name: string, choices: FileChoices): Promise<Raster> {
  const tiff = await GeoTIFF.fromSource(blobSource(file));
  // Read late, a big-endian file's strip offsets come out in the wrong byte order.
  tiff.parser.eager = true;
  const image = await tiff.getImage();
  await refuseUnfit(image, name);
  const { box, resolutionM, project, notes } = await geotiffPlacement(image, name, choices);
  const { heightOf, notes: heightNotes } = await geotiffHeights(image, name, choices);
  const mask = await maskOf(tiff, image);

  const [width, height] = [image.getWidth(), image.getHeight()];
  const [pieceWidth, pieceHeight] = [image.getTileWidth(), image.getTileHeight()];
  const piecesAcross = Math.ceil(width / pieceWidth);
  const pieceSizes = (await image.fileDirectory.loadValue(image.isTiled ? "TileByteCounts" : "StripByteCounts")) ?? [];
  // A power of two, so that thinned blocks still end where the file's tiles do.
  const stride = 2 ** Math.max(0, Math.floor(Math.log2(THINNED_M / resolutionM)));
  const blockWidth = Math.ceil(pieceWidth / stride);
  const blockHeight = Math.ceil((pieceHeight * Math.ceil(16 / pieceHeight)) / stride);
  if (pieceSizes.length < piecesAcross * Math.ceil(height / pieceHeight)) {
    throw new TerrainError({ code: "damaged", name });
  }
  if (Math.min(width, blockWidth * stride) * Math.min(height, blockHeight * stride) * 2 > MAX_PIECE_MB * MB) {
    throw new TerrainError({ code: "too-large", name, limitMb: MAX_PIECE_MB });
  }

  const read: Raster["read"] = async (block) => {
    const [left, top] = [block.left * stride, block.top * stride];
    const right = Math.min(width, left + block.width * stride);
    const bottom = Math.min(height, top + block.height * stride);
    const valuesOf = (from: GeoTIFFImage): Promise<TypedArray> =>
      from.readRasters({ window: [left, top, right, bottom], samples: [0], interleave: true });
    const values = await valuesOf(image);
    const valid = mask && (await valuesOf(mask));
    const heightsM = new Float32Array(block.width * block.height);
    for (let y = 0; y < block.height; y++) {
      const row = Math.min(bottom - 1, top + y * stride + (stride >> 1));
      for (let x = 0; x < block.width; x++) {
        const column = Math.min(right - 1, left + x * stride + (stride >> 1));
        const at = (row - top) * (right - left) + column - left;
        // The library reads a piece that a sparse file leaves out as zeros.
        const stored = pieceSizes[Math.floor(row / pieceHeight) * piecesAcross + Math.floor(column / pieceWidth)] > 0;
        heightsM[y * block.width + x] = stored && valid?.[at] !== 0 ? heightOf(values[at]) : NaN;
      }
    }
    return heightsM;
  };
  return {
    box,
    resolutionM,
    notes: [...notes, ...heightNotes],
    width: Math.ceil(width / stride),
    height: Math.ceil(height / stride),
    blockWidth,
    blockHeight,
    project: (lat, lon) => {
      const [column, row] = project(lat, lon);
      return [(column + 0.5) / stride - 0.5, (row + 0.5) / stride - 0.5];
    },
    read,
  };
}
