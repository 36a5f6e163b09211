using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>A honeycomb at any angle and shift, in lattice units.</summary>
/// <param name="Origin">The middle of one hexagon.</param>
/// <param name="Along">The step to the next hexagon of its row.</param>
internal readonly record struct Honeycomb(Pair Origin, Pair Along)
{
    /// <summary>Two directions, and four ways to be symmetric about the middle of a box.</summary>
    public const int CentredVariants = 8;

    /// <summary>The radius of a circle with the hexagon's area, as a share of the step.</summary>
    private const double EqualRadius = 0.525;

    /// <summary>A hexagon with this share of demand or more counts as a whole tile.</summary>
    private const double LeastFullShare = 0.25;

    private const double Root3 = 1.7320508075688772;

    private Pair Across => new Pair(-Along.Y, Along.X) * (Root3 / 2);

    /// <summary>Rows along an axis, which suit a specimen with straight sides.</summary>
    public static Honeycomb Centred(in Box box, double radius, int variant)
    {
        Pair direction = variant % 2 == 0 ? new Pair(1, 0) : new Pair(0, 1);
        var upright = new Honeycomb(MiddleOf(box), direction * (Root3 * radius));
        return (variant / 2) switch
        {
            0 => upright,
            1 => upright.Shifted(0.5, 0),
            2 => upright.Shifted(0, 0.5),
            _ => upright.Shifted(0.25, 0.5),
        };
    }

    public static Honeycomb Random(in Box box, double radius, ref SplitMix random)
    {
        // A honeycomb repeats after a sixth of a turn.
        var direction = new Pair(Root3, (2 * random.Fraction()) - 1);
        var turned = new Honeycomb(MiddleOf(box), direction * (Root3 * radius / Math.Sqrt(direction.Squared)));
        return turned.Shifted(random.Fraction(), random.Fraction());
    }

    /// <summary>
    /// About how many tiles the uncovered demand will take: a hexagon with only a sliver counts as a fraction, since
    /// its neighbours may take the sliver over.
    /// </summary>
    public double Score<TDemand, TShape>(ref TDemand demand, in Box window, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        long radius = (long)(EqualRadius * Math.Sqrt(Along.Squared));
        double cells = (double)radius / demand.Step;
        double enough = LeastFullShare * Math.PI * cells * cells;
        double score = 0;
        for (var sites = new Sites(this, window, stop); sites.MoveNext();)
        {
            long count = demand.Count<TShape>(Box.At(sites.Current).Grown(radius, radius));
            score += Math.Sqrt(Math.Min(count / enough, 1));
        }

        return score;
    }

    /// <summary>Adds a tile for each hexagon that has demand left, and covers. False if they do not fit.</summary>
    public bool Lay<TDemand, TShape>(
        ref TDemand demand, in TShape shape, in Box window, ref BlockList<Spot> tiles, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        for (var sites = new Sites(this, window, stop); sites.MoveNext();)
        {
            Spot tile = shape.Footprint.CentredOn(sites.Current.X, sites.Current.Y);
            if (demand.BoundsUnder(shape, tile).IsEmpty)
                continue;
            if (tiles.IsFull)
                return false;
            tiles.Add(shape.Confined(tile));
            demand.CoverWith(shape, tile);
        }

        return true;
    }

    private static Pair MiddleOf(in Box box) => new((box.X0 + box.X1) / 2, (box.Y0 + box.Y1) / 2);

    private Honeycomb Shifted(double along, double across) =>
        this with { Origin = Origin + (Along * along) + (Across * across) };

    /// <summary>The middles of the hexagons near a window, row by row, until the signal is raised.</summary>
    private struct Sites
    {
        private readonly Honeycomb comb;
        private readonly Box near;
        private readonly StopSignal stop;
        private readonly long lastRow, lastColumn;
        private long row, column, visited;

        public Sites(in Honeycomb comb, in Box window, StopSignal stop)
        {
            this.comb = comb;
            this.stop = stop;
            long reach = (long)Math.Sqrt(comb.Along.Squared);
            near = window.Grown(reach, reach);
            lastRow = StepsToSide(comb.Across, near);
            lastColumn = StepsToSide(comb.Along, near);
            row = -lastRow - 1;
            column = lastColumn;
        }

        public Spot Current { get; private set; }

        public bool MoveNext()
        {
            do
            {
                row += column == lastColumn ? 1 : 0;
                column = column == lastColumn ? -lastColumn : column + 1;
                Pair site = comb.Origin + (comb.Across * row) + (comb.Along * (column + ((row & 1) * 0.5)));
                Current = new Spot((long)site.X, (long)site.Y);
            }
            while (row <= lastRow && !near.Touches(Box.At(Current)));
            return row <= lastRow && !stop.IsRaisedAt(visited++);
        }

        private static long StepsToSide(Pair step, in Box box) =>
            (long)(((Math.Abs(step.X) * box.Width) + (Math.Abs(step.Y) * box.Height)) / 2 / step.Squared) + 2;
    }
}
