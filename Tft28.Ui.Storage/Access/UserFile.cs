using System.Text.Json.Serialization;

namespace Tft28.Ui.Storage;

/// <summary>What the users' file holds.</summary>
/// <param name="Users">The users, in the order in which they were added.</param>
/// <param name="ConfiguredPin">The last <see cref="UserOptions.AdministratorPin"/> that was applied.</param>
internal sealed record UserFile(IReadOnlyList<Account> Users, PinHash? ConfiguredPin = null)
{
    public static UserFile Empty { get; } = new([]);

    public Account? Find(string name) => Users.FirstOrDefault(user => UserRules.AreSame(user.Name, name));

    /// <summary>Ids are used again, which bounds the number of files that count wrong PINs.</summary>
    public int FindFreeId() => Enumerable.Range(1, Users.Count + 1).Except(Users.Select(user => user.Id)).First();

    /// <summary>Adds, changes or removes a user.</summary>
    public UserFile Replace(Account? before, Account? after)
    {
        var users = before is null ? Users.Append(after) : Users.Select(user => user == before ? after : user);
        return this with { Users = [.. users.OfType<Account>()] };
    }
}

/// <summary>One stored user.</summary>
/// <param name="Id">What the wrong PINs are counted under, so that a new name does not forget them.</param>
/// <param name="Name">The name.</param>
/// <param name="Level">The level.</param>
/// <param name="Pin">The hash of the PIN.</param>
internal sealed record Account(int Id, string Name, AccessLevel Level, PinHash Pin)
{
    public ScreenUser ToUser() => new(Name, Level);
}

[JsonSerializable(typeof(UserFile))]
internal sealed partial class UserFileJson : JsonSerializerContext;
