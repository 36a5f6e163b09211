using System.Runtime.InteropServices;

namespace FastTiling.IO.Images.Decoding;

/// <summary>How decoded bytes make pixels: samples side by side, in the machine's byte order.</summary>
/// <param name="Type">The type of every sample.</param>
/// <param name="Bands">The samples of a pixel, with alpha.</param>
/// <param name="HasAlpha">Whether the last sample is alpha.</param>
internal sealed record PixelLayout(SampleType Type, int Bands, bool HasAlpha)
{
    public int SampleSize { get; } = Type switch
    {
        SampleType.Byte or SampleType.SByte => 1,
        SampleType.UInt16 or SampleType.Int16 or SampleType.Half => 2,
        SampleType.UInt32 or SampleType.Int32 or SampleType.Single => 4,
        _ => 8,
    };

    /// <summary>The value of white; NaN, which equals nothing, where the samples' type has none.</summary>
    public double White { get; init; } = Type switch
    {
        SampleType.Byte => byte.MaxValue,
        SampleType.UInt16 => ushort.MaxValue,
        SampleType.UInt32 => uint.MaxValue,
        _ => double.NaN,
    };

    /// <summary>The bytes of one pixel.</summary>
    public int Size => SampleSize * Bands;

    /// <summary>The number of channels, without alpha.</summary>
    public int Channels => HasAlpha ? Bands - 1 : Bands;

    public bool IsBytes => Type == SampleType.Byte;

    /// <summary>What a sample of under 8 bits is decoded as: its place on a scale to 255.</summary>
    public static long Stretch(long value, int bits) => value * byte.MaxValue / ((1 << bits) - 1);

    public Pixel Read(ReadOnlySpan<byte> bytes)
    {
        int channels = Channels;
        bool isVisible = !HasAlpha || Sample(bytes, channels) != 0;
        if (IsBytes && channels is 1 or 3)
        {
            byte first = bytes[0], middle = bytes[channels / 2], last = bytes[channels - 1];
            return new Pixel(first, middle, last, Math.Min(first, Math.Min(middle, last)), isVisible);
        }

        double least = Sample(bytes, 0);
        for (int channel = 1; channel < channels; channel++)
            least = double.MinNumber(least, Sample(bytes, channel));
        if (double.IsNaN(least))
            return new Pixel(0, 0, 0, 0, isVisible, HasData: false);

        // No channel is below the least, so this only replaces NaN.
        double red = double.MaxNumber(least, Sample(bytes, 0));
        double green = channels > 1 ? double.MaxNumber(least, Sample(bytes, 1)) : red;
        double blue = channels > 2 ? least : green;
        for (int channel = 2; channel < channels; channel++)
            blue = double.MaxNumber(blue, Sample(bytes, channel));
        return new Pixel(red, green, blue, least, isVisible);
    }

    public double Sample(ReadOnlySpan<byte> bytes, int band)
    {
        if (IsBytes)
            return bytes[band];

        ReadOnlySpan<byte> sample = bytes[(band * SampleSize)..];
        return Type switch
        {
            SampleType.SByte => (sbyte)sample[0],
            SampleType.UInt16 => MemoryMarshal.Read<ushort>(sample),
            SampleType.Int16 => MemoryMarshal.Read<short>(sample),
            SampleType.UInt32 => MemoryMarshal.Read<uint>(sample),
            SampleType.Int32 => MemoryMarshal.Read<int>(sample),
            SampleType.UInt64 => MemoryMarshal.Read<ulong>(sample),
            SampleType.Int64 => MemoryMarshal.Read<long>(sample),
            SampleType.Half => (double)MemoryMarshal.Read<Half>(sample),
            SampleType.Single => MemoryMarshal.Read<float>(sample),
            _ => MemoryMarshal.Read<double>(sample),
        };
    }
}
