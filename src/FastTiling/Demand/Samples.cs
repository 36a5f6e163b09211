using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>The true point of the specimen that each demand point stands for. A bound may use no other.</summary>
/// <param name="X">Gives a sample's x, unless <see cref="Rounded"/> is set.</param>
/// <param name="Y">Gives its y.</param>
internal readonly record struct Samples(LatticeAxis X, LatticeAxis Y)
{
    /// <summary>
    /// The mask's own pixels, if it was resampled outward and some samples may lie beside the specimen.
    /// </summary>
    public BitRaster? Pixels { get; init; }

    /// <summary>Maps the axes' values to the input, if a mask was drawn on a raster of the stage.</summary>
    public Calibration ToInput { get; init; }

    /// <summary>
    /// How far the specimen must reach around a sample: with an overlap, only the middle of a solid patch is known to
    /// be demand.
    /// </summary>
    public (double X, double Y) Clearance { get; init; }

    /// <summary>
    /// Set if the pixels are a drawing of polygons: where they lie on the stage, and where the input does.
    /// </summary>
    public (Calibration Cells, Calibration Input)? Drawing { get; init; }

    /// <summary>Set if points were rounded onto the lattice, and must be looked up in the input.</summary>
    public RoundedPoints? Rounded { get; init; }

    /// <summary>
    /// Set if the lattice keeps apart points that a true tile could hold together, so that it proves nothing.
    /// </summary>
    public bool IsDistorted { get; init; }

    /// <summary>The cells whose sample a done tile may serve.</summary>
    public BitRaster? Served { get; init; }

    public bool IsSpecimen(Spot spot)
    {
        if (Served is { } served && served.IsSet((int)(spot.X >> Cell.Shift), (int)(spot.Y >> Cell.Shift)))
            return false;
        if (Pixels is not { } pixels)
            return true;
        (double x, double y) = PositionOf(spot);
        if (!(x >= Clearance.X && y >= Clearance.Y && x + Clearance.X < pixels.Width && y + Clearance.Y < pixels.Height
            && pixels.IsSet((int)x, (int)y)))
        {
            return false;
        }

        var around = new CellRange(
            (int)(x - Clearance.X), (int)(y - Clearance.Y), (int)(x + Clearance.X), (int)(y + Clearance.Y));
        long area = (around.X1 - around.X0 + 1L) * (around.Y1 - around.Y0 + 1);
        return MaskKernels.Count(pixels, around, default(BoxStencil)) == area;
    }

    public void Locate(Block<Spot> spots, Block<Position> positions, Arena arena)
    {
        if (Rounded is { } rounded)
        {
            rounded.Locate(spots, positions, arena);
            return;
        }

        for (int i = 0; i < spots.Length; i++)
        {
            positions[i] = Drawing is var (cells, input)
                ? input.ToInput(cells.ToStage(PositionOf(spots[i])))
                : PositionOf(spots[i]);
        }
    }

    private Position PositionOf(Spot spot) => ToInput.ToStage(new Position(X.ToCaller(spot.X), Y.ToCaller(spot.Y)));
}
