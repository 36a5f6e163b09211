namespace FastTiling;

/// <summary>Checks a plan against a specimen. It shares no code with the solvers.</summary>
public static class CoverageVerifier
{
    /// <summary>Finds what the tiles leave uncovered.</summary>
    public static CoverageReport Verify(Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles) =>
        throw new NotImplementedException();
}
