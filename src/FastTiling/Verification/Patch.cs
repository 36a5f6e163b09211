namespace FastTiling.Verification;

/// <summary>
/// The stage rectangle of the overlap as it falls on the mask: a parallelogram, or a line if one overlap is 0.
/// </summary>
internal sealed class Patch
{
    // Relative to the middle, in order around it.
    private readonly Position[] corners;
    private readonly Envelope extent;

    public Patch(Calibration map, double halfWidth, double halfHeight)
    {
        Calibration linear = map.WithoutOrigin();
        Position[] onStage = [new(-halfWidth, -halfHeight), new(halfWidth, -halfHeight), new(halfWidth, halfHeight),
            new(-halfWidth, halfHeight)];
        corners = Array.ConvertAll(onStage, linear.ToInput);
        extent = Envelope.Around(corners);
    }

    /// <summary>The patch of these options, if they ask for an overlap.</summary>
    public static Patch? Of(in TilingOptions options) =>
        options.AsksForOverlap() ? new Patch(options.Calibration, options.OverlapX / 2, options.OverlapY / 2) : null;

    /// <summary>False if it is plainly larger than the mask, when listing its pixels could take for ever.</summary>
    public bool FitsIn(in Specimen mask) =>
        2 * extent.Right <= mask.Width + 1.0 && 2 * extent.Bottom <= mask.Rows.Height + 1.0;

    /// <summary>The pixels that it enters, from the top row down.</summary>
    public IEnumerable<PixelRun> Under(Position middle)
    {
        foreach (PixelRange row in Rows(middle, 0).Steps())
        {
            PixelRange columns = Columns(middle, row, 0);
            if (!row.IsBorder && !columns.IsBorder)
                yield return new PixelRun(row.First, columns.First, columns.Last);
        }
    }

    public PixelRange Rows(Position middle, double allowance) =>
        PixelRange.Entered(middle.Y + extent.Top, middle.Y + extent.Bottom, allowance);

    /// <summary>The columns that it enters within one step of its <see cref="Rows"/>.</summary>
    public PixelRange Columns(Position middle, PixelRange row, double allowance)
    {
        if (row.IsBorder)
            return PixelRange.Entered(middle.X + extent.Left, middle.X + extent.Right, allowance);

        // Clamped, so that rounding cannot move the band off the patch.
        double top = Math.Clamp(row.First - middle.Y + allowance, extent.Top, extent.Bottom);
        double bottom = Math.Clamp(row.First + 1 - middle.Y - allowance, extent.Top, extent.Bottom);
        double left = double.PositiveInfinity, right = double.NegativeInfinity;
        for (int i = 0; i < corners.Length; i++)
        {
            Position one = corners[i];
            Position other = corners[(i + 1) % corners.Length];
            (Position upper, Position lower) = one.Y <= other.Y ? (one, other) : (other, one);
            if (lower.Y < top || upper.Y > bottom)
                continue;

            double enters = upper.Y >= top ? upper.X : PolygonEdge.XAt(upper, lower, top);
            double leaves = lower.Y <= bottom ? lower.X : PolygonEdge.XAt(upper, lower, bottom);
            (left, right) = (Math.Min(left, Math.Min(enters, leaves)), Math.Max(right, Math.Max(enters, leaves)));
        }

        return PixelRange.Entered(middle.X + left, middle.X + right, allowance);
    }
}
