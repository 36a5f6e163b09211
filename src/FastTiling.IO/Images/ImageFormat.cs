namespace FastTiling.IO.Images;

/// <summary>The image formats that are told apart, whether or not they can hold a mask.</summary>
internal enum ImageFormat
{
    None,
    Png,
    Tiff,
    Jpeg,
    Gif,
    Bmp,
    WebP,
}
