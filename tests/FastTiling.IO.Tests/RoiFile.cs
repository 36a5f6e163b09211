using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace FastTiling.IO.Tests;

/// <summary>Makes ImageJ's ROI files.</summary>
internal sealed record RoiFile(byte Type, int Left = 0, int Top = 0, int Right = 0, int Bottom = 0)
{
    public const byte Polygon = 0, Rectangle = 1, Oval = 2, Line = 3, Polyline = 5;
    public const byte Freehand = 7, Traced = 8, Point = 10;
    public const int SplineFit = 1, SubPixel = 128;

    public int Options { get; init; }

    public int Subtype { get; init; }

    public int CornerDiameter { get; init; }

    public float Aspect { get; init; }

    public byte Group { get; init; }

    public string Name { get; init; } = "";

    public float[] Reals { get; init; } = [];

    public float[] Path { get; init; } = [];

    public (float X, float Y)[] Vertices { get; init; } = [];

    public static byte[] Set(params RoiFile[] rois)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((int index, RoiFile roi) in rois.Index())
            {
                ZipArchiveEntry entry = archive.CreateEntry($"00{index}.roi");
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(roi.ToBytes());
            }
        }

        return packed.ToArray();
    }

    public byte[] ToBytes()
    {
        int count = Vertices.Length, second = 64 + (12 * count) + (4 * Path.Length);
        byte[] bytes = [.. "Iout"u8, .. new byte[second + 60], .. Encoding.BigEndianUnicode.GetBytes(Name)];
        void Shorts(int at, params int[] values)
        {
            foreach ((int i, int value) in values.Index())
                BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(at + (2 * i)), (short)value);
        }

        void Floats(int at, params float[] values)
        {
            foreach ((int i, float value) in values.Index())
                BinaryPrimitives.WriteSingleBigEndian(bytes.AsSpan(at + (4 * i)), value);
        }

        Shorts(4, 228, Type << 8, Top, Left, Bottom, Right, count);
        Floats(18, Reals);
        Shorts(38, Path.Length);
        Shorts(48, Subtype, Options, 0, CornerDiameter, 0, 0, 0, second);
        if (Aspect != 0)
            Floats(52, Aspect);
        Shorts(64, [.. Vertices.Select(at => (int)at.X - Left), .. Vertices.Select(at => (int)at.Y - Top)]);
        Floats(64 + (4 * count), [.. Vertices.Select(at => at.X), .. Vertices.Select(at => at.Y), .. Path]);
        Shorts(second + 16, 0, second + 64, 0, Name.Length);
        bytes[second + 30] = Group;
        return bytes;
    }
}
