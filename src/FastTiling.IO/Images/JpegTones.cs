using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images;

/// <summary>Tells a mask saved as JPEG from a photograph.</summary>
/// <remarks>
/// JPEG noise stays within the blocks of 8 x 8 pixels that an edge crosses. So in a mask each block is
/// either blank or reaches the specimen's tone, while faint specimen makes blocks that do neither.
/// And a block that no edge crosses is flat, while specimen on glass beside a black border is not.
/// </remarks>
internal sealed class JpegTones
{
    /// <summary>The contrast below which a blank block stays at any usual quality.</summary>
    public const int Blank = 12;

    public const int BlockSide = 8;

    private const int Spread = 24;

    private readonly long[] pixels = new long[256], blocks = new long[256];
    private readonly bool isOnWhite;

    /// <summary>By their weakest contrast, the blocks whose pixels differ by more than a flat block's noise.</summary>
    private readonly long[] roughBlocks = new long[256];

    public JpegTones(ImageStack image, bool isOnWhite)
    {
        PageFormat page = image.Format;
        this.isOnWhite = isOnWhite;
        var strongest = new int[(page.Width + BlockSide - 1) / BlockSide];
        int[] weakest = Array.ConvertAll(strongest, _ => (int)byte.MaxValue);
        image.ForEachRun((int y, int start, int end, in Pixel pixel) =>
        {
            int contrast = Contrast(pixel);
            pixels[contrast] += end - start;
            for (int block = start / BlockSide; block * BlockSide < end; block++)
            {
                strongest[block] = Math.Max(strongest[block], contrast);
                weakest[block] = Math.Min(weakest[block], contrast);
            }

            if (end == page.Width && ((y + 1) % BlockSide == 0 || y + 1 == page.Height))
            {
                for (int block = 0; block < strongest.Length; block++)
                {
                    blocks[strongest[block]]++;
                    roughBlocks[weakest[block]] += strongest[block] - weakest[block] > Spread ? 1 : 0;
                }

                Array.Clear(strongest);
                Array.Fill(weakest, byte.MaxValue);
            }
        });
        Tone = Enumerable.Range(2 * Blank, 256 - 2 * Blank).MaxBy(contrast => pixels[contrast]);
    }

    /// <summary>The commonest contrast that is clearly not background.</summary>
    public int Tone { get; }

    /// <summary>The number of blocks with something that cutting at half the tone loses.</summary>
    public long FaintBlocks => Sum(blocks, Blank + 1, Tone / 2);

    public bool IsMask
    {
        get
        {
            long strong = Sum(pixels, Tone / 2 + 1, 255), weak = Sum(pixels, 0, Tone / 2);
            return strong > 0
                && 2 * Sum(pixels, 0, Blank / 2) > weak
                && 2 * Sum(pixels, Tone - Math.Min(Spread, Tone / 4), Tone + Math.Min(Spread, Tone / 4)) > strong
                && 50 * (FaintBlocks + Sum(roughBlocks, Tone / 4, 255)) <= Sum(blocks, Tone / 2 + 1, 255);
        }
    }

    public bool IsBlackOnWhite => isOnWhite && Tone > byte.MaxValue - Blank;

    /// <summary>How far a pixel's brightness lies from the background's.</summary>
    public int Contrast(in Pixel pixel) => isOnWhite ? byte.MaxValue - pixel.Luma : pixel.Luma;

    private static long Sum(long[] counts, int first, int last) => counts.Take(last + 1).Skip(first).Sum();
}
