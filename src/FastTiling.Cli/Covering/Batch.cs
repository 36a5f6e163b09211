namespace FastTiling.Cli;

/// <summary>Covers several inputs in turn. A bad one does not stop the others, but Ctrl-C does.</summary>
internal static class Batch
{
    /// <summary>Prints the summary table and returns the highest exit code.</summary>
    public static int Run(IReadOnlyList<Input> inputs, Func<int, CoverOutcome> cover, Terminal terminal)
    {
        List<CoverOutcome> outcomes = [];
        bool isInterrupted = false;
        for (int i = 0; i < inputs.Count; i++)
        {
            outcomes.Add(
                isInterrupted
                    ? new CoverOutcome(ExitCode.BadUsageOrInput, "Not started, because of the interruption.")
                    : Attempt(cover, i));
            isInterrupted |= outcomes[i].WasInterrupted;
        }

        (string Input, string Rule, string Result)[] rows =
        [
            ("input", "read", "result"),
            .. inputs.Zip(outcomes, (input, outcome) => (
                input.Argument,
                outcome.Rule ?? "-",
                (outcome.ExitCode == ExitCode.Done ? "" : "error: ") + outcome.Summary)),
        ];
        int inputWidth = rows.Max(row => row.Input.Length);
        int ruleWidth = rows.Max(row => row.Rule.Length);
        foreach ((string input, string rule, string result) in rows)
            terminal.Report($"{input.PadRight(inputWidth)}  {rule.PadRight(ruleWidth)}  {result}");
        terminal.Report(
            $"{outcomes.Count(outcome => outcome.ExitCode == ExitCode.Done)} of {inputs.Count} inputs done");
        return outcomes.Max(outcome => outcome.ExitCode);
    }

    private static CoverOutcome Attempt(Func<int, CoverOutcome> cover, int index)
    {
        try
        {
            return cover(index);
        }
        catch (Exception error) when (Failure.Explain(error) is { } message)
        {
            return new CoverOutcome(ExitCode.BadUsageOrInput, message);
        }
    }
}
