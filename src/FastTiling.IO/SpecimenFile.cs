using FastTiling.IO.Images;
using FastTiling.IO.Tables;

namespace FastTiling.IO;

/// <summary>Reads and writes masks and tables of points.</summary>
public static class SpecimenFile
{
    /// <summary>Reads a PNG or TIFF mask, or a table with columns x and y. The content decides, not the name.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <param name="warn">Told when the file may not mean what it was read as.</param>
    /// <exception cref="InvalidDataException">The content is damaged, ambiguous or of another kind.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static SpecimenData Read(string path, ReadOptions? options = null, Action<string>? warn = null) => InputFile.Parse<SpecimenData>(path, content =>
    {
        void Warn(string warning) => warn?.Invoke($"{path}: {warning}");

        // Only an image may reach MaskReader: loading libvips takes longer than most solves.
        ImageFormat format = ImageSignature.Detect(content);
        return format == ImageFormat.None ? PointTableReader.Read(content, options ?? new ReadOptions(), Warn) : MaskReader.Read(content, format, Warn);
    });

    /// <summary>Writes points as CSV with the header <c>x,y</c>, in digits that read back exactly.</summary>
    public static void WriteCsv(Stream output, PointSet points) =>
        PointTableWriter.Write(output, points.X.Length, i => new Position(points.X.Span[i], points.Y.Span[i]));

    /// <summary>Writes a mask as a 1-bit PNG, white on black.</summary>
    public static void WritePng(Stream output, MaskImage mask) => output.Write(PngEncoder.FromMask(mask));
}
