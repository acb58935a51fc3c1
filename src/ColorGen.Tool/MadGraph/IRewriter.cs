namespace ColorGen.Tool.MadGraph;

/// <summary>Works out the changes to one kind of matrix element. It adds them to a <c>Changes</c>, and writes nothing.</summary>
internal interface IRewriter
{
    /// <summary>The main file of each matrix element of this kind in the folder.</summary>
    IEnumerable<string> Find();

    /// <summary>Takes in a matrix element, whole or not at all, and says what becomes of it.</summary>
    /// <exception cref="UnprovenException">Its proof failed.</exception>
    /// <exception cref="NothingToGainException">It would not get faster.</exception>
    string Rewrite(string path);

    /// <summary>Adds the sources that several matrix elements may share.</summary>
    void Finish();
}
