using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The options that make objects of the input, and say what points and objects are worth.</summary>
internal sealed class ObjectOptions
{
    private readonly Option<bool> whole = new("--whole")
    {
        Description = "Each object lies whole in one tile: a label, a piece of a mask, a feature or a row with a size.",
        Arity = ArgumentArity.Zero,
    };
    private readonly Option<string> box = new("--box")
    {
        Description = "The columns with the edges of each row's box.",
        HelpName = "LEFT,TOP,RIGHT,BOTTOM",
    };
    private readonly Option<string> size = new("--size")
    {
        Description = "The columns with the size of each row's box.",
        HelpName = "WIDTH,HEIGHT",
    };
    private readonly ChoiceOption<BoxAnchor> anchor = new("--anchor", "What x and y are of a box that has a size.")
    {
        DefaultValueFactory = null,
    };
    private readonly Option<string> radius = new("--radius")
    {
        Description = "The radius of every row's object in the table's units, or the name of its column.",
        HelpName = "R|COLUMN",
    };
    private readonly Option<string> weight = new("--weight")
    {
        Description = "The column or property with what a point or object is worth under --max-tiles or --at-least.",
        HelpName = "COLUMN",
    };

    public ObjectOptions(Command command)
    {
        foreach (Option option in (Option[])[whole, box, size, anchor, radius, weight])
            command.Add(option);
    }

    public ReadOptions Override(ReadOptions options, ParseResult parsed) => options with
    {
        Whole = parsed.GetValue(whole) || options.Whole,
        BoxColumns = parsed.GetValue(box) ?? options.BoxColumns,
        SizeColumns = parsed.GetValue(size) ?? options.SizeColumns,
        Anchor = parsed.GetResult(anchor) is { Implicit: false } ? anchor.Read(parsed) : options.Anchor,
        Radius = parsed.GetValue(radius) ?? options.Radius,
        WeightColumn = parsed.GetValue(weight) ?? options.WeightColumn,
    };
}
