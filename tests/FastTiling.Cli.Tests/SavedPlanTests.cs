using System.Text.Json.Nodes;
using FastTiling.IO;

namespace FastTiling.Cli.Tests;

/// <summary>
/// Plans saved by each release, which must never be edited; those of 1.0.0 are at the top. It takes several to use
/// every member of a format, since some members exclude each other.
/// </summary>
public sealed class SavedPlanTests
{
    public static TheoryData<string, string, string> Plans => new()
    {
        { "stage.json", "stack.tif", "bound proven" },
        { "label.json", "stack.tif", "covered" },
        { "table.json", "cells.csv", "bound proven" },
        { "geographic.json", "places.csv", "covered" },
        { "1.1/objects.json", "1.1/cells.csv", "share reached" },
        { "1.1/wells.json", "1.1/cells.csv", "bound proven" },
        { "1.1/boxes.json", "1.1/boxes.csv", "covered" },
        { "1.1/grid.json", "1.1/labels.tif", "covered" },
        { "1.1/stack.json", "1.1/labels.tif", "covered" },
        { "1.1/ground.json", "1.1/field.json", "covered" },
    };

    public static TheoryData<string> Names => [.. Plans.Select(row => (string)row[0]), "1.1/named.json"];

    [Theory]
    [MemberData(nameof(Plans))]
    public void VerifyAcceptsIt(string plan, string input, string finding)
    {
        Outcome outcome = Outcome.Of("verify", Saved(input), Saved(plan)).AssertDone();
        Assert.Contains(finding, outcome.Error);
        Assert.DoesNotContain("The plan was made for", outcome.Error);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryMemberIsRead(string plan)
    {
        // The reader ignores keys that it does not know, so only writing the plan again shows a loss.
        using var rewritten = new MemoryStream();
        PlanFile.WriteJson(rewritten, PlanFile.ReadJson(Saved(plan)));
        Assert.Empty(Members(JsonNode.Parse(File.ReadAllText(Saved(plan)))).Except(Members(JsonNode.Parse(rewritten.ToArray()))));
    }

    private static IEnumerable<string> Members(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Members(member.Value)),
        JsonArray items => items.SelectMany(Members),
        _ => [$"{node?.GetPath()} = {node}"],
    };

    private static string Saved(string name) => Path.Combine(AppContext.BaseDirectory, "SavedPlans", name);
}
