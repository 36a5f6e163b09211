using System.Runtime.InteropServices;
using NetVips;

namespace FastTiling.IO.Images;

/// <summary>How decoded bytes make pixels.</summary>
internal sealed class PixelLayout
{
    private readonly Enums.BandFormat format;
    private readonly int sampleSize;

    public PixelLayout(Enums.BandFormat format, int bands, bool hasAlpha)
    {
        (this.format, HasAlpha, Channels) = (format, hasAlpha, hasAlpha ? bands - 1 : bands);
        sampleSize = format switch
        {
            Enums.BandFormat.Uchar or Enums.BandFormat.Char => 1,
            Enums.BandFormat.Ushort or Enums.BandFormat.Short => 2,
            Enums.BandFormat.Uint or Enums.BandFormat.Int or Enums.BandFormat.Float => 4,
            Enums.BandFormat.Double => 8,
            _ => throw new InvalidDataException("The image holds complex numbers. Save it as greyscale or RGB."),
        };
        Size = sampleSize * bands;
        White = format is Enums.BandFormat.Uchar or Enums.BandFormat.Ushort or Enums.BandFormat.Uint ? (1L << (8 * sampleSize)) - 1 : double.NaN;
    }

    /// <summary>The bytes of one pixel.</summary>
    public int Size { get; }

    /// <summary>The number of channels, without alpha.</summary>
    public int Channels { get; }

    public bool HasAlpha { get; }

    /// <summary>The value of white; NaN, which equals nothing, where the samples' type has none.</summary>
    public double White { get; }

    public bool IsBytes => format == Enums.BandFormat.Uchar;

    public Pixel Read(ReadOnlySpan<byte> bytes)
    {
        bool isVisible = !HasAlpha || Sample(bytes, Channels) != 0;
        double red = Sample(bytes, 0), green = Channels > 1 ? Sample(bytes, 1) : red, blue = Channels > 2 ? Sample(bytes, 2) : green;
        double least = Math.Min(red, Math.Min(green, blue));
        for (int channel = 3; channel < Channels; channel++)
        {
            double value = Sample(bytes, channel);
            (blue, least) = (Math.Max(blue, value), Math.Min(least, value));
        }

        return new Pixel(red, green, blue, least, isVisible);
    }

    private double Sample(ReadOnlySpan<byte> bytes, int band)
    {
        if (IsBytes)
            return bytes[band];

        ReadOnlySpan<byte> sample = bytes[(band * sampleSize)..];
        double value = format switch
        {
            Enums.BandFormat.Char => (sbyte)sample[0],
            Enums.BandFormat.Ushort => MemoryMarshal.Read<ushort>(sample),
            Enums.BandFormat.Short => MemoryMarshal.Read<short>(sample),
            Enums.BandFormat.Uint => MemoryMarshal.Read<uint>(sample),
            Enums.BandFormat.Int => MemoryMarshal.Read<int>(sample),
            Enums.BandFormat.Float => MemoryMarshal.Read<float>(sample),
            _ => MemoryMarshal.Read<double>(sample),
        };

        // NaN marks where there is no data.
        return double.IsNaN(value) ? 0 : value;
    }
}
