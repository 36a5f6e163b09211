namespace FastTiling;

/// <summary>Which bit of a packed mask's byte is its leftmost pixel.</summary>
public enum BitOrder
{
    /// <summary>Pixel x is bit <c>x % 8</c>, as in a little-endian bit set.</summary>
    LeastSignificantFirst = 0,

    /// <summary>Pixel x is bit <c>7 - x % 8</c>, as in 1-bit PNG, TIFF and BMP rows.</summary>
    MostSignificantFirst = 1,
}
