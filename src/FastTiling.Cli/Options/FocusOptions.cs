using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The options that give tiles a z.</summary>
internal sealed class FocusOptions
{
    private readonly Option<string> focus = new("--focus")
    {
        Description = "Measured x, y and z in stage units, as a table or a position list. Each tile gains a z.",
        HelpName = "FILE",
    };
    private readonly RealsOption level = new("--z", "VALUE", "One z for every tile, in stage units.");
    private readonly RealsOption range = new("--z-range", "MIN,MAX", "No z passes these; inf leaves a side open.");

    public FocusOptions(Command command)
    {
        foreach (Option option in (Option[])[focus, level, range])
            command.Add(option);
    }

    /// <summary>The files of all inputs. Heights measured on one slide say nothing of another.</summary>
    public string?[] AllPaths(ParseResult parsed, params Input[] inputs)
    {
        string? path = parsed.GetValue(focus);
        return inputs.Length > 1 && path?.Contains(Input.Placeholder, StringComparison.Ordinal) == false
            ? throw new UsageException(
                $"--focus is '{path}'; for several inputs it must be a pattern such as {Input.Placeholder}.focus.csv.")
            : Array.ConvertAll(inputs, input => input.Expand(path));
    }

    /// <summary>Reads and checks all that a plan like this one needs, before any work is spent on it.</summary>
    public FocusJob Read(ParseResult parsed, Input input, PlanDocument plan, Terminal terminal)
    {
        string? path = input.Expand(parsed.GetValue(focus));
        double? z = level.Number(parsed);
        (double Min, double Max)? limits = ReadRange(parsed);
        if (path is not null && z is not null)
            throw new UsageException("Give --focus or --z, not both.");
        if (plan.ProjectionCentre is not null && (path is not null || z is not null))
            throw new UsageException($"{(z is null ? focus : level).Name} does not apply to longitude and latitude.");

        var job = new FocusJob(path, path is null ? [] : ReadPoints(path, plan, terminal), z, limits);
        job.Check(plan);
        return job;
    }

    private static FocusPoint[] ReadPoints(string path, PlanDocument plan, Terminal terminal)
    {
        // A stage returns to a place only nearly, and a tilt taken from that jitter would be wild.
        const double Jitter = 0.01;
        PlanDocument list = PlanFile.ReadFocus(path, plan, terminal.Warn);
        Position[] places = list.Tiles.ToArray();
        bool isOnePlace = places.All(place => Math.Abs(place.X - places[0].X) <= Jitter * plan.Tile.Width
            && Math.Abs(place.Y - places[0].Y) <= Jitter * plan.Tile.Height);
        if (isOnePlace)
            Array.Fill(places, places[0]);
        return [.. places.Zip(list.Info.ToArray(), (place, info) => new FocusPoint(place.X, place.Y, info.Z!.Value))];
    }

    private (double Min, double Max)? ReadRange(ParseResult parsed)
    {
        const string Expected = "two heights, the lesser first, such as 1400,1650";
        if (range.List(parsed, 2, Expected, value => !double.IsNaN(value)) is not [var min, var max])
            return null;
        return min <= max
            ? (min, max)
            : throw new UsageException($"{range.Name} is '{parsed.GetValue(range)}'; it must be {Expected}.");
    }
}
