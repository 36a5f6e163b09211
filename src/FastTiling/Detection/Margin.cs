namespace FastTiling.Detection;

/// <summary>Widens the specimen by how unsure its edge is, and fills the holes that fat and lumens leave in it.</summary>
internal static class Margin
{
    /// <summary>The margin of an edge that rises from nothing to clear contrast within as many pixels.</summary>
    private const int Sharp = 2;

    /// <summary>Where the specimen stays faint for longer, it may well go on unseen.</summary>
    private const int Soft = 7;

    /// <summary>A hole is filled up to this share of the picture.</summary>
    private const double LargestHole = 0.002;

    /// <summary>All lengths are pixels of the work image.</summary>
    public static BitPlane Add(BitPlane specimen, BitPlane clear)
    {
        BitPlane faint = specimen - clear.Grown(Sharp);
        BitPlane grown = specimen.Grown(Sharp) | faint.Grown(Soft);
        double largest = LargestHole * specimen.Width * specimen.Height;
        return grown | Blob.Where(~grown, hole => hole.BorderLength == 0 && hole.Area <= largest);
    }
}
