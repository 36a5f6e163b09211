namespace FastTiling.IO.Geography;

/// <summary>Longitudes and latitudes laid out in metres, with a tile so shrunk that a cover of the map is a cover on the WGS 84 ellipsoid.</summary>
public sealed class LocalMap
{
    /// <summary>In metres; far above what a centre moves on its way to degrees and back.</summary>
    private const double RoundingAllowance = 1e-6;

    private readonly PointSet places;
    private readonly Position centre;
    private readonly TangentPlane plane;
    private readonly TileShape groundTile;
    private readonly double reach, scale;

    /// <summary>Projects the places.</summary>
    /// <param name="places">Longitudes and latitudes in degrees.</param>
    /// <param name="tile">The tile on the ground, in metres. A rectangle's width runs from west to east.</param>
    /// <param name="centre">Where the map touches the ground; by default the middle of the places.</param>
    /// <exception cref="ArgumentException">A latitude is impossible, or the tile would have to shrink by more than 1%.</exception>
    public LocalMap(PointSet places, TileShape tile, Position? centre = null)
    {
        (this.places, groundTile) = (places, tile);
        this.centre = centre ?? TangentPlane.Middle(Positions(places));
        plane = new TangentPlane(this.centre);
        reach = Extent(plane, Positions(places)) + ((tile.IsCircle ? tile.Width : double.Hypot(tile.Width, tile.Height)) / 2);
        RefuseUnlessFlat(reach);
        double distortion = tile.IsCircle ? Distortion.OfLengths(reach) : Distortion.OfRectangle(tile, reach, this.centre.Y);
        if (distortion > Distortion.MostAllowed)
            throw new ArgumentException(FormattableString.Invariant($"The points and their tiles reach {reach / 1000:F0} km from their middle, where north turns so far that a rectangle is off by more than 1%. Use a circle, or split the points."));
        scale = 1 / (1 + distortion);

        double[] x = new double[places.X.Length], y = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            Position point = plane.Project(new Position(places.X.Span[i], places.Y.Span[i]));
            (x[i], y[i]) = (point.X, point.Y);
        }

        Points = new PointSet(x, y);
    }

    /// <summary>The places on the map.</summary>
    public PointSet Points { get; }

    /// <summary>The tile with which to cover <see cref="Points"/>.</summary>
    public TileShape Tile => ShrunkTile(RoundingAllowance);

    /// <summary>A plan's centres in metres if it has a projection, and otherwise as they are.</summary>
    /// <exception cref="ArgumentException">They lie too far apart for one map.</exception>
    public static ReadOnlyMemory<Position> PlanarCentres(PlanDocument plan)
    {
        if (plan.ProjectionCentre is not { } centre)
            return plan.Tiles;
        var plane = new TangentPlane(centre);
        Position[] centres = plan.Tiles.ToArray();
        RefuseUnlessFlat(Extent(plane, centres));
        return Array.ConvertAll(centres, plane.Project);
    }

    /// <summary>Turns a plan for the map into one in degrees. Its bound is dropped, as it holds only for the shrunk tile.</summary>
    public PlanDocument ToGround(PlanDocument plan) => plan with
    {
        Tile = groundTile,
        Tiles = Array.ConvertAll(plan.Tiles.ToArray(), plane.Unproject),
        ProjectionCentre = centre,
        LowerBound = null,
        Certificate = default,
    };

    /// <summary>Turns a plan in degrees into one to verify or draw with <see cref="Points"/>.</summary>
    public PlanDocument ToMap(PlanDocument plan) => plan with
    {
        Tile = ShrunkTile(0),
        Tiles = Array.ConvertAll(plan.Tiles.ToArray(), ProjectCentre),
        ProjectionCentre = null,
    };

    /// <summary>Finds the place, exactly as it was read, behind one of <see cref="Points"/>.</summary>
    public Func<Position, Position> PlaceFinder()
    {
        Dictionary<Position, Position> sources = [];
        foreach ((Position point, Position place) in Positions(Points).Zip(Positions(places)))
            sources.TryAdd(point, place);
        return point => sources[point];
    }

    internal static IEnumerable<Position> Positions(PointSet points) =>
        Enumerable.Range(0, points.X.Length).Select(i => new Position(points.X.Span[i], points.Y.Span[i]));

    private static double Extent(TangentPlane plane, IEnumerable<Position> places) => places
        .Select(place => Math.Abs(place.Y) <= 90 ? plane.Chord(place) : throw new ArgumentException(FormattableString.Invariant($"A latitude is {place.Y}; it must be from -90 to 90.")))
        .DefaultIfEmpty()
        .Max();

    private static void RefuseUnlessFlat(double reach)
    {
        if (Distortion.OfLengths(reach) > Distortion.MostAllowed)
            throw new ArgumentException(FormattableString.Invariant($"The points and their tiles reach {reach / 1000:F0} km from their middle; beyond 880 km a flat map is off by more than 1%. Split them into regions."));
    }

    // A centre on the far side of the earth would project into the map, so it is put beyond every point.
    private Position ProjectCentre(Position place) => plane.Chord(place) <= 4 * reach ? plane.Project(place) : new Position(4 * reach, 0);

    private TileShape ShrunkTile(double allowance) => groundTile.IsCircle
        ? TileShape.Circle((groundTile.Width * scale) - allowance)
        : TileShape.Rectangle((groundTile.Width * scale) - allowance, (groundTile.Height * scale) - allowance);
}
