namespace FastTiling.Cli;

/// <summary>How covering one input ended. The summary is an error unless the exit code is 0.</summary>
internal sealed record CoverOutcome(int ExitCode, string Summary, string? Rule = null, bool WasInterrupted = false);
