namespace FastTiling.IO.Tests;

/// <summary>Checks what a file's regions hold.</summary>
internal static class RegionAssert
{
    public static bool Holds(this SpecimenData regions, double x, double y) =>
        RestrictedSpecimen.Within(Specimen.FromPoints([x], [y]), regions.AsSpecimen()).LeftOut == 0;

    public static (double Left, double Top, double Right, double Bottom) Extent(this PolygonSet regions) =>
        (regions.X.ToArray().Min(), regions.Y.ToArray().Min(), regions.X.ToArray().Max(), regions.Y.ToArray().Max());

    public static IEnumerable<Position> Ellipse(double x, double y, double across, double down) =>
        Enumerable.Range(0, 997).Select(i => double.SinCosPi(2.0 * i / 997))
            .Select(turn => new Position(x + (across * turn.CosPi), y + (down * turn.SinPi)));

    public static void HoldsAll(SpecimenData regions, IEnumerable<Position> places) =>
        Assert.All(places, place => Assert.True(regions.Holds(place.X, place.Y)));

    public static void HoldsNone(SpecimenData regions, IEnumerable<Position> places) =>
        Assert.All(places, place => Assert.False(regions.Holds(place.X, place.Y)));
}
