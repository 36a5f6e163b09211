using FastTiling.IO.Lists;

namespace FastTiling.IO;

/// <summary>A file format for plans: FastTiling's own, or another program's position list.</summary>
public sealed class PlanFormat
{
    private readonly Action<Stream, PlanDocument, ListOptions> write;
    private readonly Action<PlanDocument, ListOptions>? check;

    private PlanFormat(
        string name,
        string[] extensions,
        Action<Stream, PlanDocument, ListOptions> write,
        Action<PlanDocument, ListOptions>? check = null)
    {
        Name = name;
        Extensions = extensions;
        this.write = write;
        this.check = check;
    }

    /// <summary>Every format. Of those that share an extension, the first is the one that it implies.</summary>
    public static IReadOnlyList<PlanFormat> All { get; } =
    [
        new("json", [".json"], (output, plan, _) => PlanFile.WriteJson(output, plan)) { HoldsDegrees = true },
        new("csv", [".csv"], (output, plan, _) => PlanFile.WriteCsv(output, plan)) { HoldsDegrees = true },
        new("micromanager", [".pos"], MicroManagerList.Write, (_, options) => MicroManagerList.Check(options))
        {
            Unit = LengthUnit.Micrometre,
        },
        new("useq-json", [".json"], (output, plan, _) => UseqSequence.WriteJson(output, plan))
        {
            Unit = LengthUnit.Micrometre,
        },
        new("useq-yaml", [".yaml", ".yml"], (output, plan, _) => UseqSequence.WriteYaml(output, plan))
        {
            Unit = LengthUnit.Micrometre,
        },
        new("squid", [".csv"], (output, plan, _) => SquidTable.Write(output, plan), (plan, _) => SquidTable.Check(plan))
        {
            Unit = LengthUnit.Millimetre,
        },
        new("fiji", [".txt"], FijiTileConfiguration.Write, FijiTileConfiguration.Check),
        new(
            "qupath",
            [".geojson"],
            (output, plan, _) => QuPathFeatures.Write(output, plan),
            (plan, _) => QuPathFeatures.Check(plan)),
    ];

    /// <summary>The format's name, in lower case.</summary>
    public string Name { get; }

    /// <summary>The extensions that its files may have, in lower case, with their dots.</summary>
    public IReadOnlyList<string> Extensions { get; }

    /// <summary>
    /// Whether the format has a unit. It converts from the plan's, and takes a plan without one to be in micrometres.
    /// </summary>
    public bool IsInMicrometres => Unit is not null;

    /// <summary>Whether the format can hold longitude and latitude.</summary>
    public bool HoldsDegrees { get; private init; }

    private LengthUnit? Unit { get; init; }

    /// <summary>
    /// Checks that the plan can be written. It ignores the tiles' centres, so it can run before solving.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// Something is missing or cannot be expressed. The parameter's name is that of the property at fault.
    /// </exception>
    public void Check(PlanDocument plan, ListOptions options = default)
    {
        Refusal.UnlessText(plan.Name, nameof(plan.Name), "name");
        if (plan.ProjectionCentre is not null && !HoldsDegrees)
        {
            throw Refusal.Of(
                nameof(plan.ProjectionCentre), $"A {Name} list cannot hold longitude and latitude; write json or csv.");
        }

        if (plan.Unit == LengthUnit.Pixel && Unit is not null)
            throw Refusal.Of(nameof(plan.Unit), $"A {Name} list holds stage positions, but these are in pixels.");
        check?.Invoke(plan, options);
    }

    /// <summary>Writes the tiles in the plan's order.</summary>
    /// <exception cref="ArgumentException">
    /// <see cref="Check"/> fails, or a centre overflows in the list's unit; nothing is written.
    /// </exception>
    public void Write(Stream output, PlanDocument plan, ListOptions options = default)
    {
        Check(plan, options);
        write(output, Unit is { } unit ? plan with { Tiles = ListUnit.Centres(plan, unit) } : plan, options);
    }
}
