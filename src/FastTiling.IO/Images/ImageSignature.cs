namespace FastTiling.IO.Images;

/// <summary>Recognises an image by its first bytes, without libvips.</summary>
internal static class ImageSignature
{
    public static ImageFormat Detect(ReadOnlySpan<byte> content) => content switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => ImageFormat.Png,
        // 42 is classic TIFF and 43 is BigTIFF.
        [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] => ImageFormat.Tiff,
        [0xFF, 0xD8, 0xFF, ..] => ImageFormat.Jpeg,
        // The reserved zeros keep out a table whose first column is, say, BMI.
        [(byte)'B', (byte)'M', _, _, _, _, 0, 0, 0, 0, ..] => ImageFormat.Bmp,
        _ when content.StartsWith("GIF87a"u8) || content.StartsWith("GIF89a"u8) => ImageFormat.Gif,
        { Length: >= 12 } when content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8) => ImageFormat.WebP,
        _ => ImageFormat.None,
    };
}
