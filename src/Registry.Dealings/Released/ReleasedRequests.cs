using Registry.Dealings.Catalogue;
using Registry.Dealings.Corrections;
using Registry.Dealings.Plans;
using Registry.Dealings.Records;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;

namespace Registry.Dealings.Released;

/// <summary>Turns the public records of this folder, which programs may rely on for ever, into the catalogue's requests.</summary>
internal static class ReleasedRequests
{
    public static DealingRequest ToRequest(this Dealing dealing) => OwnFields(dealing) with
    {
        LodgedBy = dealing.LodgedBy,
        Reason = dealing.Reason,
        Source = dealing.Source,
        Effective = dealing.Effective,
        Key = dealing.Key,
    };

    public static PlanRequest ToPlanRequest(this PlanDealing plan) => (PlanRequest)plan.ToRequest();

    private static DealingRequest OwnFields(Dealing dealing) => dealing switch
    {
        PlanDealing plan => PlanFields(plan),
        Split split => new SplitRequest
        {
            Unit = split.Unit,
            Plan = split.PlanId,
            GivenCut = new(split.Through, split.Normal),
            Names = [split.FirstName, split.SecondName],
        },
        Merge merge => new MergeRequest { Units = merge.Units, Plan = merge.PlanId, Name = merge.Name },
        Transfer transfer => new TransferRequest { Unit = transfer.Unit, From = transfer.From, To = transfer.To, Share = transfer.Share },
        Encumber encumber => new EncumbranceRequest
        {
            Unit = encumber.Unit,
            Kind = encumber.Kind,
            Party = encumber.Party,
            Benefits = encumber.Benefits,
            Rank = encumber.Rank,
            Amount = encumber.Amount,
            From = encumber.From,
            Until = encumber.Until,
            Description = encumber.Description,
        },
        Release release => new ReleaseRequest { Unit = release.Unit, Kind = release.Kind, Party = release.Party, Encumbrance = release.Id },
        Incorporate { Corporation: var stated } =>
            new IncorporationRequest { Name = stated.Name, Common = stated.CommonProperty, Members = stated.Members },
        ImportOwners import => new OwnerImportRequest { File = null, Rows = import.Rows, Replace = import.Replace },
        Configure settings => new SettingsRequest
        {
            Crs = settings.Srid,
            Node = settings.Node,
            Flatness = settings.Flatness,
            Thickness = settings.Thickness,
            StripWidth = settings.StripWidth,
            RequireThreeFaces = settings.RequireThreeFacesAtNodes,
            RequireOuterRings = settings.RequireOuterRingsAtHoles,
            RequireStrongConnection = settings.RequireStrongConnection,
        },
        Describe describe => new DescriptionRequest
        {
            Unit = describe.Unit,
            Titles = describe.Titles,
            Address = describe.Address,
            Use = describe.Use,
            Description = describe.Description,
        },
        AddParty add => new AddPartyRequest { Name = add.Name, Type = add.Type, ExternalId = add.ExternalId, Members = add.Members },
        AmendParty amend => new AmendPartyRequest { Party = amend.Party, Name = amend.Name, ExternalId = amend.ExternalId },
        Correction correction => new CorrectionRequest { Dealing = correction.Number },
        _ => throw new ArgumentException($"{dealing.GetType().Name} is not a known dealing.", nameof(dealing)),
    };

    private static PlanRequest PlanFields(PlanDealing plan)
    {
        var request = plan.IsFirstLoad ? new LoadRequest { File = plan.File } : new PlanRequest { File = plan.File };
        return request with
        {
            Plan = plan.PlanId,
            Crs = plan.Srid,
            Origin = plan.Origin,
            Rotation = plan.Rotation == 0 ? null : plan.Rotation,
            Extinguishes = plan.Extinguishes,
            Affects = plan.Affects,
            AdoptParents = plan.AdoptParents,
            Remainder = plan.Remainder,
            Owner = plan.Owner,
            Skip = plan.Skip,
            Profile = plan.Profile,
            NameField = plan.NameField,
            Layer = plan.Layer,
            FindParents = plan.FindParents,
            Fit = plan.Fit,
            Snap = plan.Snap,
            Lots = plan.Lots,
            Boundary = plan.Boundary,
        };
    }
}
