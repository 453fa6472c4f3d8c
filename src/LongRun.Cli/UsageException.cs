namespace LongRun.Cli;

/// <summary>The command was called wrongly: exit status 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
