namespace FastTiling;

/// <summary>A solver that keeps its workspace between solves.</summary>
public sealed class TilingSolver : IDisposable
{
    private Position[] tiles = [];

    /// <summary>The tiles of the last solve.</summary>
    public ReadOnlySpan<Position> Tiles => tiles;

    /// <summary>Covers the specimen and keeps the tiles in <see cref="Tiles"/>.</summary>
    public TilingResult Solve(Specimen specimen, TileShape tile, TilingOptions options = default) =>
        throw new NotImplementedException();

    /// <summary>Releases the workspace.</summary>
    public void Dispose() => tiles = [];
}
