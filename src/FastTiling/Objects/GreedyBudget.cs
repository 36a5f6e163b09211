using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// Covers as much worth as it can with a few tiles, at any density: a greedy choice, and then climbing.
/// </summary>
internal readonly struct GreedyBudget<TKind>(ObjectGrid<TKind> grid, int limit, Arena arena, StopSignal stop)
    where TKind : struct, IRegionKind
{
    /// <summary>A tile is taken if it adds this share of what the best could, which spares a queue.</summary>
    private const double GoodEnough = 0.97;

    private const int ClimbingPasses = 2;

    /// <summary>A climb ends with steps of this part of a tile.</summary>
    private const int FinestStep = 256;

    /// <summary>
    /// The tiles that add most in turn. This is never stopped, since the plan must keep to the limit.
    /// </summary>
    public Block<Position> Select(Block<Position> candidates)
    {
        BlockList<Position> chosen = arena.AllocateList<Position>(Math.Min(limit, candidates.Length));
        using Arena.Scope scope = arena.BeginScope();
        grid.UncoverAll();

        // Gains only fall, so an old one is an upper limit.
        Block<long> gains = arena.AllocateFilled(candidates.Length, long.MaxValue);
        for (long best = long.MaxValue; best > 0 && !chosen.IsFull;)
        {
            long wanted = Math.Max((long)(best * GoodEnough), 1);
            best = 0;
            for (int i = 0; i < candidates.Length && !chosen.IsFull; i++)
            {
                gains[i] = gains[i] >= wanted ? grid.Gain(candidates[i]) : gains[i];
                if (gains[i] >= wanted)
                {
                    chosen.Add(candidates[i]);
                    grid.Tally(candidates[i], 1);
                    gains[i] = 0;
                }

                best = Math.Max(best, gains[i]);
            }
        }

        return chosen.Items;
    }

    /// <summary>
    /// The better of the selection from a full cover, and that from its tiles and their shifts; each climbed.
    /// </summary>
    public Block<Position> Optimise(Block<Position> full)
    {
        Block<Position> plain = Climbed(Select(full));
        if (stop.IsRaised)
            return plain;

        BlockList<Position> candidates = arena.AllocateList<Position>(9L * full.Length);
        foreach (Position tile in full)
        {
            for (int direction = 0; direction < 9; direction++)
                candidates.Add(Moved(tile, direction, 3));
        }

        return Better(plain, Climbed(Select(candidates.Items)));
    }

    public Block<Position> Better(Block<Position> one, Block<Position> other) =>
        grid.CoverWith(other) > grid.CoverWith(one) ? other : one;

    /// <summary>Moves each tile in place, in halving steps, to where it alone holds more.</summary>
    private Block<Position> Climbed(Block<Position> tiles)
    {
        grid.CoverWith(tiles);
        for (int turn = 0; turn < ClimbingPasses * tiles.Length && !stop.IsRaised; turn++)
        {
            ref Position tile = ref tiles[turn % tiles.Length];
            grid.Tally(tile, -1);
            long most = grid.Gain(tile);
            for (int divisor = 2; divisor <= FinestStep; divisor *= 2)
            {
                Position from = tile;
                for (int direction = 1; direction < 9; direction++)
                {
                    long gain = grid.Gain(Moved(from, direction, divisor));
                    tile = gain > most ? Moved(from, direction, divisor) : tile;
                    most = Math.Max(most, gain);
                }
            }

            grid.Tally(tile, 1);
        }

        return tiles;
    }

    /// <summary>Direction 0 stays, and the others are the eight neighbours.</summary>
    private Position Moved(Position tile, int direction, int divisor) => grid.Limits.Nearest(new Position(
        tile.X + ((((direction + 1) % 3) - 1) * grid.Tile.Width / divisor),
        tile.Y + (((((direction / 3) + 1) % 3) - 1) * grid.Tile.Height / divisor)));
}
