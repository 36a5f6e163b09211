namespace FastTiling.Objects;

/// <summary>What <see cref="Placements"/> asks of the objects in a grid.</summary>
internal interface IHolding
{
    bool Holds(int item, Position centre);

    /// <summary>As <see cref="IRegionKind.Corners"/>, for two objects or for one with itself.</summary>
    int Corners(int item, int other, Span<Position> places);
}
