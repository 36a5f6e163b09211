namespace FastTiling.IO.Images;

/// <summary>The refusals that all decoders share.</summary>
internal static class ImageFault
{
    public static InvalidDataException Damaged(string cause, Exception? inner = null) =>
        new($"The image is truncated, damaged or unsupported. {cause.ReplaceLineEndings(" ")}".TrimEnd(), inner);

    public static InvalidDataException NoBlack() =>
        new("The image is in CMYK or Lab colours, where 0 is not black. Save it as greyscale or RGB.");

    public static InvalidDataException Complex() =>
        new("The image holds complex numbers. Save it as greyscale or RGB.");
}
