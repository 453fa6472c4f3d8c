namespace LongRun;

/// <summary>A model has no solution for its inputs, or the solution found fails its own equations.</summary>
public class SolverException(string message) : Exception(message);
