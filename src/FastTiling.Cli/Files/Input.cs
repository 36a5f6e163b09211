using System.Diagnostics.CodeAnalysis;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>A file named on the command line; <c>-</c> is standard input.</summary>
internal sealed record Input(string Argument)
{
    public const string Placeholder = "{name}";

    private const string StandardName = "standard input";

    public bool IsStandard => Argument == "-";

    /// <summary>What stands for <c>{name}</c> in an output.</summary>
    public string Name => IsStandard ? "stdin" : Path.GetFileNameWithoutExtension(Argument);

    /// <summary>What no output may overwrite. On Linux, /dev/stdin links to a file that the shell redirected.</summary>
    public string ProtectedPath => IsStandard ? "/dev/stdin" : Argument;

    /// <summary>A pattern with this input's name in it.</summary>
    [return: NotNullIfNotNull(nameof(pattern))]
    public string? Expand(string? pattern) => pattern?.Replace(Placeholder, Name, StringComparison.Ordinal);

    public SpecimenData ReadSpecimen(ReadOptions options, Terminal terminal) => IsStandard
        ? SpecimenFile.Read(terminal.OpenInput(), StandardName, options, terminal.Warn)
        : SpecimenFile.Read(Argument, options, terminal.Warn);

    public PlanDocument ReadPositions(ReadOptions options, ListColumns columns, Terminal terminal) => IsStandard
        ? PlanFile.ReadList(terminal.OpenInput(), StandardName, options, columns, terminal.Warn)
        : PlanFile.ReadList(Argument, options, columns, terminal.Warn);
}
