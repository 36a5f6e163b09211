using System.Text.Json.Nodes;
using FastTiling.IO;

namespace FastTiling.Cli.Tests;

/// <summary>
/// Plans saved by release 1.0.0, which must never be edited. It takes several to use every member of format 1,
/// since some members exclude each other.
/// </summary>
public sealed class SavedPlanTests
{
    [Theory]
    [InlineData("stage.json", "stack.tif", "bound proven")]
    [InlineData("label.json", "stack.tif", "covered")]
    [InlineData("table.json", "cells.csv", "bound proven")]
    [InlineData("geographic.json", "places.csv", "covered")]
    public void VerifyAcceptsIt(string plan, string input, string finding)
    {
        Outcome outcome = Outcome.Of("verify", Saved(input), Saved(plan)).AssertDone();
        Assert.Contains(finding, outcome.Error);
        Assert.DoesNotContain("The plan was made for", outcome.Error);
    }

    [Theory]
    [InlineData("stage.json")]
    [InlineData("label.json")]
    [InlineData("table.json")]
    [InlineData("geographic.json")]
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
