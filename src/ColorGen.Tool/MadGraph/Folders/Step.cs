namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>What a step does to a file.</summary>
internal enum FileAction
{
    /// <summary>Work inside the record, which the user need not hear of.</summary>
    None,
    Create,
    Replace,
    Restore,

    /// <summary>It goes, and the record keeps it for an undo.</summary>
    Remove,
    Delete,

    /// <summary>It goes to <see cref="Journal.Aside"/>, and stays there.</summary>
    SetAside,
}

/// <summary>One change to a folder. A kill finds it either done or not begun, or else harmless.</summary>
internal sealed record Step(FileAction Action, string Path, Action Run);
