using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images.Tiff;

/// <summary>What a page's tags say of its samples.</summary>
internal sealed class TiffSamples
{
    private const int MinWhite =
        0, MinBlack = 1, Rgb = 2, Palette = 3, Mask = 4, YCbCr = 6, LogL = 32844, LogLuv = 32845;
    private const int Unsigned = 1, Signed = 2, Real = 3, Undefined = 4;

    private readonly long photometric;

    public TiffSamples(TiffDirectory page)
    {
        Count = page.Size(TiffTag.SamplesPerPixel, 1);
        ImageLimits.RequireChannels(Count);
        Bits = (int)Math.Min(OneForAll(page, TiffTag.BitsPerSample, 1), int.MaxValue);
        Type = TypeOf(OneForAll(page, TiffTag.SampleFormat, Unsigned), Bits);
        Planes = page.Number(TiffTag.PlanarConfiguration, 1) == 2 ? Count : 1;
        Compression = (TiffCompression)page.Number(TiffTag.Compression, 1);
        photometric = page.Number(
            TiffTag.Photometric,
            Compression is TiffCompression.CcittGroup3 or TiffCompression.CcittGroup4 ? MinWhite : MinBlack);
        if (photometric is 5 or 8 or 9 or 10)
            throw ImageFault.NoBlack();
        if (photometric is not (MinWhite or MinBlack or Rgb or Palette or Mask or YCbCr or LogL or LogLuv))
        {
            throw new InvalidDataException(
                $"The image has the photometric interpretation {photometric}. Save it as greyscale or RGB.");
        }

        // Several extra samples are channels, whatever they claim to be.
        bool claimsAlpha = page.Count(TiffTag.ExtraSamples) == 1 && page.Number(TiffTag.ExtraSamples, 0) is 1 or 2;
        MayHaveAlpha = (claimsAlpha && Count > 1) || (photometric == Rgb && Count == 4);
    }

    /// <summary>The samples of a pixel.</summary>
    public int Count { get; }

    public int Bits { get; }

    /// <summary>The smallest type that holds a sample.</summary>
    public SampleType Type { get; }

    /// <summary>1 if a pixel's samples lie side by side.</summary>
    public int Planes { get; }

    /// <summary>The samples of a pixel that one chunk holds.</summary>
    public int PerChunk => Count / Planes;

    public TiffCompression Compression { get; }

    public bool MayHaveAlpha { get; }

    public bool IsUnsigned => Type is SampleType.Byte or SampleType.UInt16 or SampleType.UInt32 or SampleType.UInt64;

    public bool IsMinWhite => photometric == MinWhite;

    public bool IsPalette => photometric == Palette;

    public bool IsYCbCr => photometric == YCbCr;

    public bool IsLogarithmic => photometric is LogL or LogLuv;

    private static long OneForAll(TiffDirectory page, TiffTag tag, long byDefault) => page.Numbers(tag)
        .Distinct()
        .ToArray() switch
    {
        [] => byDefault,
        [long value] => value,
        _ => throw new InvalidDataException("The image's channels differ in depth or type. Save it with one for all."),
    };

    private static SampleType TypeOf(long format, int bits) => (format, bits) switch
    {
        (Unsigned or Undefined, >= 1 and <= 8) => SampleType.Byte,
        (Unsigned or Undefined, > 8 and <= 16) => SampleType.UInt16,
        (Unsigned or Undefined, > 16 and <= 32) => SampleType.UInt32,
        (Unsigned or Undefined, > 32 and <= 64) => SampleType.UInt64,
        (Signed, >= 1 and <= 8) => SampleType.SByte,
        (Signed, > 8 and <= 16) => SampleType.Int16,
        (Signed, > 16 and <= 32) => SampleType.Int32,
        (Signed, > 32 and <= 64) => SampleType.Int64,
        (Real, 16) => SampleType.Half,
        (Real, 32) => SampleType.Single,
        (Real, 64) => SampleType.Double,
        (5 or 6, _) => throw ImageFault.Complex(),
        _ => throw ImageFault.Damaged($"Its samples have {bits} bits and the format {format}."),
    };
}
