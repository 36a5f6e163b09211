namespace FastTiling.IO.Images.Decoding;

/// <summary>A pixel at full depth. A grey one has three equal colours. A channel that is NaN does not count.</summary>
/// <param name="Red">The first channel.</param>
/// <param name="Green">The second channel.</param>
/// <param name="Blue">The third channel, or the largest of all from the third on.</param>
/// <param name="Least">The smallest of all channels.</param>
/// <param name="IsVisible">False if it is wholly transparent.</param>
/// <param name="HasData">False if every channel is NaN. The colours are then 0.</param>
internal readonly record struct Pixel(
    double Red, double Green, double Blue, double Least, bool IsVisible, bool HasData = true)
{
    public double Most => Math.Max(Red, Math.Max(Green, Blue));

    public bool IsBlack => Least == 0 && Most == 0;

    public bool IsGrey => Least == Most;

    /// <summary>The brightness that JPEG stores at full resolution.</summary>
    public int Luma => (int)Math.Clamp(0.299 * Red + 0.587 * Green + 0.114 * Blue + 0.5, 0, byte.MaxValue);
}
