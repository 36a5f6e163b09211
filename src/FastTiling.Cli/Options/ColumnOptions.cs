using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The options that say what <c>route</c> takes from a table beside x and y.</summary>
internal sealed class ColumnOptions
{
    private readonly Option<string> z = Column("--z-column", "Take each position's z from this column of a table.");
    private readonly Option<string> name = Column("--name-column", "Take each position's name from this column.");
    private readonly Option<string> region =
        Column(NameOptions.Flag, "Take each position's region from this column, and finish each before the next.");
    private readonly Option<bool> keep = new("--keep-columns")
    {
        Description = "Write all of a table's columns in the new order of rows, for csv.",
        Arity = ArgumentArity.Zero,
    };

    public ColumnOptions(Command command)
    {
        foreach (Option option in (Option[])[z, name, region, keep])
            command.Add(option);
    }

    public ReadOptions Override(ReadOptions options, ParseResult parsed) =>
        options with { RegionColumn = parsed.GetValue(region) ?? options.RegionColumn };

    public ListColumns Read(ParseResult parsed) =>
        new() { Z = parsed.GetValue(z), Name = parsed.GetValue(name), KeepAll = parsed.GetValue(keep) };

    private static Option<string> Column(string flag, string description) =>
        new(flag) { Description = description, HelpName = "COLUMN" };
}
