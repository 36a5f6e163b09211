namespace FastTiling;

/// <summary>The bytes of one pixel of a photograph.</summary>
public enum PixelFormat
{
    /// <summary>One byte of brightness.</summary>
    Gray = 0,

    /// <summary>Red, green, blue.</summary>
    Rgb = 1,

    /// <summary>Blue, green, red.</summary>
    Bgr = 2,

    /// <summary>Red, green, blue, and a byte that is ignored.</summary>
    Rgbx = 3,

    /// <summary>Blue, green, red, and a byte that is ignored.</summary>
    Bgrx = 4,
}
