namespace FastTiling.IO.Images.Tiff;

/// <summary>The compressions that are read or refused by name.</summary>
internal enum TiffCompression
{
    None = 1,
    CcittRle = 2,
    CcittGroup3 = 3,
    CcittGroup4 = 4,
    Lzw = 5,
    OldJpeg = 6,
    Jpeg = 7,
    Deflate = 8,
    JpegXrHamamatsu = 22610,
    PackBits = 32773,
    OldDeflate = 32946,
    Jpeg2000YCbCr = 33003,
    Jpeg2000Lossy = 33004,
    Jpeg2000Rgb = 33005,
    LogLuv = 34676,
    LogLuv24 = 34677,
    Jpeg2000 = 34712,
    Lerc = 34887,
    Lzma = 34925,
    OldZstd = 34926,
    Png = 34933,
    JpegXr = 34934,
    Zstd = 50000,
    WebP = 50001,
    JpegXl = 50002,
}
