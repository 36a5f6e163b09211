using System.Buffers.Binary;
using Sdcb.SimdCodecs.Jpeg2000;

namespace FastTiling.IO.Images.Tiff;

/// <summary>Reads chunks that are each a JPEG 2000 picture, as Aperio scanners and Bio-Formats write.</summary>
internal sealed class Jpeg2000ChunkReader(TiffDirectory page, TiffSamples samples, ChunkGrid grid) : IChunkReader
{
    private ushort[] values = [];
    private int rowLength, nextRow;

    public void Start(int chunk)
    {
        (long offset, long length) = grid.RangeOf(chunk);
        byte[] encoded = page.File.Source.Read(offset, length);
        try
        {
            Jpeg2000Info info = Jpeg2000Decoder.ReadInfo(encoded);
            if (info.Width > grid.Width || info.Height > grid.Height || info.Components != samples.PerChunk
                || info.BitDepth > samples.Bits || samples.Bits is not (8 or 16))
            {
                throw new InvalidDataException("A JPEG 2000 strip or tile does not match the tags.");
            }

            values = Jpeg2000Decoder.Decode(encoded).Samples;
            rowLength = info.Width * info.Components;
            nextRow = 0;
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException)
        {
            throw ImageFault.Damaged(error.Message, error);
        }

        // Bio-Formats uses Aperio's number for YCbCr too, and stores RGB under it.
        bool isAperioYCbCr = samples.Compression == TiffCompression.Jpeg2000YCbCr
            && page.Description.Contains("YUV", StringComparison.Ordinal);
        if (samples is { PerChunk: 3, Bits: 8 } && (isAperioYCbCr || samples.IsYCbCr))
            ToRgb(values);
    }

    public void ReadRow(byte[] row)
    {
        // A chunk at the page's edge may be stored without its padding.
        Array.Clear(row);
        int first = nextRow++ * rowLength;
        if (first >= values.Length)
            throw ImageFault.Damaged("A JPEG 2000 strip or tile ends early.");

        for (int i = 0; i < rowLength; i++)
        {
            if (samples.Bits == 8)
                row[i] = (byte)values[first + i];
            else if (page.File.IsBigEndian)
                BinaryPrimitives.WriteUInt16BigEndian(row.AsSpan(2 * i), values[first + i]);
            else
                BinaryPrimitives.WriteUInt16LittleEndian(row.AsSpan(2 * i), values[first + i]);
        }
    }

    public void Dispose()
    {
    }

    /// <summary>The conversion of ITU-R BT.601 at full range.</summary>
    private static void ToRgb(ushort[] values)
    {
        static ushort Level(double value) => (ushort)Math.Clamp(value + 0.5, 0, byte.MaxValue);

        for (int i = 0; i < values.Length; i += 3)
        {
            double luma = values[i], blue = values[i + 1] - 128.0, red = values[i + 2] - 128.0;
            values[i] = Level(luma + 1.402 * red);
            values[i + 1] = Level(luma - 0.344136 * blue - 0.714136 * red);
            values[i + 2] = Level(luma + 1.772 * blue);
        }
    }
}
