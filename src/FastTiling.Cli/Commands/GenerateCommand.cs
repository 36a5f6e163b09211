using System.CommandLine;
using FastTiling.IO;
using FastTiling.IO.Samples;

namespace FastTiling.Cli;

/// <summary><c>fasttiling generate</c>.</summary>
internal sealed class GenerateCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> kind = new("KIND")
    {
        Description = "smear and stripes are masks; uniform and clustered are points.",
    };
    private readonly Option<int> count =
        NumberOption.Whole("--count", "The number of points or specimen pixels.", 0, 20_000);
    private readonly Option<ulong> seed =
        NumberOption.Whole("--seed", "The same seed gives the same sample on every platform.", 0UL, 0UL);
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "A .png for a mask. A .csv for points, which otherwise go to standard output.",
        HelpName = "FILE",
    };
    private readonly Option<string> phi = new("--phi")
    {
        Description = FormattableString.Invariant(
            $"How tight the clusters are, from 0 to 1. [default: {SampleGenerator.DefaultPhi}]"),
        HelpName = "PHI",
    };

    public GenerateCommand(Terminal terminal)
        : base("generate", "Make a sample specimen.")
    {
        this.terminal = terminal;
        Add(kind.AcceptOnlyFromAmong("smear", "uniform", "clustered", "stripes"));
        foreach (Option option in (Option[])[count, seed, phi, output])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(kind);
        if (name != "clustered" && parsed.GetValue(phi) is not null)
            throw new UsageException("--phi applies only to clustered.");

        bool isMask = name is "smear" or "stripes";
        OutputFile? file = parsed.GetValue(output) is { } path
            ? OutputFile.Prepare(path, [isMask ? ".png" : ".csv"])
            : null;
        if (isMask && file is null)
            throw new UsageException($"This sample is an image; name its file, as in -o {name}.png.");

        int size = parsed.GetValue(count);
        SpecimenData sample = name switch
        {
            "smear" => SampleGenerator.Smear(size, parsed.GetValue(seed)),
            "stripes" => SampleGenerator.Stripes(size, parsed.GetValue(seed)),
            "uniform" => SampleGenerator.Uniform(size, parsed.GetValue(seed)),
            _ => SampleGenerator.Clustered(size, parsed.GetValue(seed), ReadPhi(parsed)),
        };
        terminal.WriteData(file, stream => Write(stream, sample));
        terminal.Report($"{name}: {Wording.Demand(sample, size)}");
        return ExitCode.Done;
    }

    private double ReadPhi(ParseResult parsed) => parsed.GetValue(phi) switch
    {
        null => SampleGenerator.DefaultPhi,
        var text when NumberOption.TryParseReal(text, out double value) => value,
        var text => throw new UsageException($"--phi is '{text}'; it must be a number from 0 to 1."),
    };

    private static void Write(Stream stream, SpecimenData sample)
    {
        if (sample is MaskImage mask)
            SpecimenFile.WritePng(stream, mask);
        else
            SpecimenFile.WriteCsv(stream, (PointSet)sample);
    }
}
