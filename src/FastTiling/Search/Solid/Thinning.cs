using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>Drops the least useful circle of a part, lets the rest relax until they cover, and repeats.</summary>
internal ref struct Thinning<TDemand, TShape>(
    ref TDemand demand, TShape shape, Part part, SplitMix random, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>It gives up after dropping this many circles in a row in vain.</summary>
    private const int MostFailures = 12;

    /// <summary>What a failure adds to a circle's cost, and what each radius of the excess that it left does.</summary>
    private const double PerFailure = 0.5, PerExcess = 10;

    /// <summary>Costs are blurred by up to this share, so that attempts on one cover differ.</summary>
    private const double Blur = 0.5;

    /// <summary>Dropping a circle that costs less than this hardly changes the costs of the others.</summary>
    private const double Negligible = 0.15;

    /// <summary>The exact check is worth running once no excess is larger than this.</summary>
    private const double NearlyCovered = 0.045;

    /// <summary>A descent stalls if it leaves more than this share of the strain.</summary>
    private const double StalledShare = 0.9;

    /// <summary>After so many stalls in a row, or failed checks, the circles are jammed.</summary>
    private const int MostStalls = 2, MostChecks = 12;

    /// <summary>A few cells of a gap are enough to pull it shut.</summary>
    private const int MissesPerBox = 3;

    private readonly ref TDemand demand = ref demand;
    private SplitMix random = random;
    private Silhouette silhouette;
    private Strain strain;
    private Descent descent;

    /// <summary>Thins tiles in place, and gives those left. They are none if they never were a cover.</summary>
    /// <param name="tiles">A cover of the part, or nearly one.</param>
    /// <param name="effort">The measures of the strain after which no further circle is dropped.</param>
    public Block<Spot> Run(Block<Spot> tiles, long effort)
    {
        Block<double> costs = arena.Allocate<double>(tiles.Length);
        Block<double> penalties = arena.AllocateFilled<double>(tiles.Length);
        Block<Spot> fewer = arena.Allocate<Spot>(tiles.Length);
        bool isCover = part.IsCoveredBy(tiles, ref demand, shape, stop);
        if (!isCover && !(Prepare(tiles.Length) && Settle(tiles)))
            return default;

        Usefulness.Rate(tiles, part.Held, costs, ref demand, shape, arena, stop);
        int dropped = Cheapest(costs, penalties, tiles.Length);
        if (dropped < 0 || (isCover && !Prepare(tiles.Length)))
            return tiles;

        for (int failures = 0; dropped >= 0 && failures < MostFailures && descent.Measures < effort && !stop.IsRaised;)
        {
            tiles.Span.CopyTo(fewer.Span);
            Remove(fewer, dropped);
            if (Settle(fewer.Slice(0, tiles.Length - 1)))
            {
                tiles = tiles.Slice(0, tiles.Length - 1);
                fewer.Span[..tiles.Length].CopyTo(tiles.Span);
                bool isOutdated = costs[dropped] >= Negligible;
                Remove(costs, dropped);
                Remove(penalties, dropped);
                if (isOutdated)
                    Usefulness.Rate(tiles, part.Held, costs, ref demand, shape, arena, stop);
                failures = 0;
            }
            else
            {
                penalties[dropped] += PerFailure + (PerExcess * strain.Worst);
                failures++;
            }

            dropped = Cheapest(costs, penalties, tiles.Length);
        }

        return tiles;
    }

    private static void Remove<T>(Block<T> items, int index)
        where T : unmanaged => items.Span[(index + 1)..].CopyTo(items.Span[index..]);

    /// <summary>The tile to drop next, or -1.</summary>
    private int Cheapest(Block<double> costs, Block<double> penalties, int count)
    {
        int cheapest = -1;
        double least = double.MaxValue;
        for (int i = 0; i < count && count > 1; i++)
        {
            double cost = (costs[i] + penalties[i]) * (1 + (Blur * random.Fraction()));
            cheapest = cost < least ? i : cheapest;
            least = Math.Min(cost, least);
        }

        return cheapest;
    }

    private bool Prepare(int count)
    {
        Footprint tile = shape.Footprint;
        part.Uncover(ref demand, shape, stop);
        silhouette = new Silhouette(part.Window(tile), tile, demand.Step);
        if (!silhouette.Read(ref demand, count, arena, stop))
            return false;

        Box all = Box.Endless;
        Pair lowest = CentreOf(shape.Confined(new Spot(all.X0, all.Y0)));
        Pair highest = CentreOf(shape.Confined(new Spot(all.X1, all.Y1)));
        strain = new Strain(silhouette, count, lowest, highest, arena);
        descent = new Descent(count, arena);
        return true;
    }

    private readonly Pair CentreOf(Spot tile) => silhouette.FromLattice(shape.Footprint.CentreOf(tile));

    private readonly Spot TileAt(Pair centre)
    {
        Spot spot = silhouette.ToLattice(centre);
        return shape.Confined(shape.Footprint.CentredOn(spot.X, spot.Y));
    }

    /// <summary>Moves tiles until they pass the exact check. False if the strain stops falling before that.</summary>
    private bool Settle(Block<Spot> tiles)
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<Pair> centres = arena.Allocate<Pair>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            centres[i] = CentreOf(tiles[i]);
        strain.Restart();
        descent.Restart();
        double least = double.MaxValue;
        for (int stalls = 0, checks = 0; stalls < MostStalls && checks < MostChecks && !stop.IsRaised;)
        {
            double left = descent.Run(ref strain, centres, stop);
            if (strain.Worst > NearlyCovered)
            {
                stalls = left < StalledShare * least ? 0 : stalls + 1;
                least = stalls == 0 ? left : least;
                continue;
            }

            for (int i = 0; i < tiles.Length; i++)
                tiles[i] = TileAt(centres[i]);
            if (part.IsCoveredBy(tiles, ref demand, shape, stop))
                return true;
            NoteMisses();
            checks++;
        }

        return false;
    }

    private void NoteMisses()
    {
        for (int i = 0; i < part.Tiles.Length && !stop.IsRaisedAt(i); i++)
        {
            Box missed = demand.Bounds(shape.Around(part.Tiles[i]));
            for (int noted = 0; noted < MissesPerBox && !missed.IsEmpty; noted++)
            {
                var cell = Box.At(demand.Extreme(missed, side: random.Below(4)));
                strain.AddMiss(silhouette.SpeckOf(cell));
                demand.Cover(cell);
                missed = demand.Bounds(missed);
            }
        }
    }
}
