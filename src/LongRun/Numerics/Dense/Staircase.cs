namespace LongRun.Numerics;

/// <summary>The known zeros of a matrix: each of its first few rows ends one column later than the last.</summary>
/// <param name="Column">The last column of the first row that may be other than zero.</param>
/// <param name="Steps">The number of such rows.</param>
internal readonly record struct Staircase(int Column, int Steps)
{
    /// <summary>This column and all later ones are zero above this row.</summary>
    public int FirstRow(int column) => Math.Max(0, Math.Min(column - Column, Steps));

    /// <summary>The number of columns before this row's zeros.</summary>
    public int Reach(int row, int columns) => row < Steps ? Math.Min(columns, Column + row + 1) : columns;

    /// <summary>The same zeros, in the block that starts at this row and column.</summary>
    public Staircase From(int row, int column) => new(Column + row - column, Steps - row);
}
