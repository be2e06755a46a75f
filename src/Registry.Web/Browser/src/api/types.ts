// Generated from the OpenAPI document. To renew it: REGISTRY_WRITE_TYPES=1 scripts/test --filter PageTypeTests
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Account: {
            name: string;
            role: components["schemas"]["Role"];
            isEnabled: boolean;
            hasPassword: boolean;
        };
        Corner: {
            x: number;
            y: number;
            bulge: number;
        };
        DealingEntry: {
            number: number;
            kind: string;
            summary: string;
            recorded: string;
            effective: string;
            lodgedBy: string;
            reason: null | string;
            correctedBy: null | number;
            hash: string;
        };
        DealingForm: {
            name: string;
            title: string;
            summary: string;
            route: string;
            role: components["schemas"]["Role"];
            takesFile: boolean;
            fields: components["schemas"]["FormField"][];
        };
        DealingRecord: {
            number: number;
            kind: string;
            summary: string;
            recorded: string;
            effective: string;
            lodgedBy: string;
            reason: null | string;
            source: null | string;
            corrects: null | number;
            correctedBy: null | number;
            instrumentReference?: null | string;
            instrumentDate?: null | string;
            price?: null | number;
            currency?: null | string;
        };
        EncumbranceAtPoint: {
            id: string;
            kind: string;
            party: null | string;
            share: string;
            rank: null | number;
            over: null | string;
        };
        EncumbranceRecord: {
            id: string;
            kind: string;
            party: null | string;
            rank: null | number;
            amount: null | number;
            from: null | string;
            until: null | string;
            description: null | string;
            benefits: string[];
            partyId?: null | number;
            dealing?: null | number;
            effective?: null | string;
            holderShare?: null | string;
            share?: string;
            shareOf?: null | string;
            over?: null | string;
            extent?: null | string;
            extentArea?: null | number;
            extentVolume?: null | number;
        };
        FormField: {
            name: string;
            member: string;
            label: string;
            help: string;
            placeholder: string;
            group: null | string;
            kind: components["schemas"]["ValueKind"];
            json: components["schemas"]["JsonShape"];
            choices: string[];
            isArgument: boolean;
            isRequired: boolean;
            isRepeatable: boolean;
            isCommon: boolean;
        };
        Holding: {
            unit: string;
            interest: string;
            share: null | string;
            through: null | string;
            class: string;
            area: null | number;
            volume: null | number;
            isJoint: boolean;
        };
        InspectedGroup: {
            name: string;
            spaces: number;
        };
        InspectedLotRule: {
            rule: string;
            units: number;
        };
        InspectedUnit: {
            name: string;
            class: string;
            parts: number;
        };
        IssuedToken: {
            token: string;
        };
        /** @enum {unknown} */
        JsonShape: "string" | "number" | "integer" | "boolean" | "numbers" | "file";
        Layer: {
            unit: string;
            lower: null | number;
            upper: null | number;
            owners: components["schemas"]["OwnerRecord"][];
        };
        LoadReport: {
            plan: null | string;
            accepted: boolean;
            crs: null | string;
            units: components["schemas"]["ReportUnit"][];
            findings: components["schemas"]["ReportFinding"][];
            dealings: components["schemas"]["ReportReceipt"][];
            repeated: boolean;
            effects: components["schemas"]["ReportEffect"][];
            rejected: null | number;
            rejects: unknown;
        };
        Location: {
            unit: null | string;
            interests: string[];
            stack: components["schemas"]["Layer"][];
            owners: components["schemas"]["OwnerRecord"][];
            encumbrances: components["schemas"]["EncumbranceAtPoint"][];
        };
        Lodgement: {
            id: number;
            state: components["schemas"]["LodgementState"];
            surveyor: string;
            file: string;
            options: string;
            plan: null | string;
            accepted: null | boolean;
            created: string;
            lodged: null | string;
            registrar: null | string;
            decided: null | string;
            requisition: null | string;
            dealing: null | number;
            job: null | string;
            isRunning: boolean;
            jobSeconds: null | number;
            error: null | string;
            errorParts: null | components["schemas"]["MessagePart"][];
        };
        /** @enum {unknown} */
        LodgementState: "draft" | "lodged" | "withdrawn" | "returned" | "registered";
        Match: {
            /** @enum {string} */
            kind: "unit" | "plan" | "party";
            id: string;
            label: string;
            detail: null | string;
        };
        MemberRecord: {
            party: string;
            partyId: number;
            share: null | string;
            members: null | components["schemas"]["MemberRecord"][];
        };
        MembershipRecord: {
            corporation: string;
            entitlement: number;
            liability: number;
        };
        MessagePart: {
            text: null | string;
            dealing: null | string;
            option: null | string;
        };
        Neighbour: {
            id: string;
            direction: string;
            touches: boolean;
            lower: null | number;
            upper: null | number;
            owners: null | string;
        };
        Outline: {
            rings: components["schemas"]["Corner"][][];
        };
        Overview: {
            crs: null | string;
            extent: null | [
                number,
                number,
                number,
                number
            ];
        };
        OwnerRecord: {
            party: string;
            partyId: number;
            share: string;
            members?: null | components["schemas"]["MemberRecord"][];
        };
        PageOfAccount: {
            items: components["schemas"]["Account"][];
            next: null | number;
        };
        PageOfDealingEntry: {
            items: components["schemas"]["DealingEntry"][];
            next: null | number;
        };
        PageOfHolding: {
            items: components["schemas"]["Holding"][];
            next: null | number;
        };
        PageOfLodgement: {
            items: components["schemas"]["Lodgement"][];
            next: null | number;
        };
        PageOfMatch: {
            items: components["schemas"]["Match"][];
            next: null | number;
        };
        PageOfNeighbour: {
            items: components["schemas"]["Neighbour"][];
            next: null | number;
        };
        PageOfPlanUnit: {
            items: components["schemas"]["PlanUnit"][];
            next: null | number;
        };
        PageOfToken: {
            items: components["schemas"]["Token"][];
            next: null | number;
        };
        PartRecord: {
            part: number;
            label: null | string;
            dimension: string;
            area: number;
            volume: null | number;
            lower: null | number;
            upper: null | number;
        };
        Party: {
            id: number;
            name: string;
            type: string;
            externalId: null | string;
            members: null | string;
            state: string;
            mergedInto: null | number;
        };
        PlanInspection: {
            format: string;
            plan: null | string;
            crs: null | string;
            bbox: null | [
                null | number,
                null | number,
                null | number,
                null | number,
                null | number,
                null | number
            ];
            extinguishes: string[];
            units: components["schemas"]["InspectedUnit"][];
            storeys: components["schemas"]["InspectedGroup"][];
            zones: components["schemas"]["InspectedGroup"][];
            lots: components["schemas"]["InspectedLotRule"][];
            findings: components["schemas"]["ReportFinding"][];
            suggestions: components["schemas"]["SuggestedOption"][];
            idleOptions?: null | string[];
        };
        PlanReport: {
            plan: null | string;
            accepted: boolean;
            crs: null | string;
            units: components["schemas"]["ReportUnit"][];
            findings: components["schemas"]["ReportFinding"][];
            dealings: components["schemas"]["ReportReceipt"][];
            repeated: boolean;
            effects?: components["schemas"]["ReportEffect"][];
        };
        PlanUnit: {
            id: string;
            class: string;
            area: null | number;
            volume: null | number;
            isCurrent: boolean;
            owners: null | string;
        };
        ProblemDetails: {
            type?: null | string;
            title?: null | string;
            status?: null | number;
            detail?: null | string;
            instance?: null | string;
            request?: string;
            detailParts?: null | components["schemas"]["MessagePart"][];
        };
        RelationRecord: {
            kind: string;
            unit: string;
            area: null | number;
            volume: null | number;
        };
        Relative: {
            id: string;
            generation: number;
        };
        ReportEffect: {
            party: null | string;
            /** @enum {string} */
            change: "gains" | "loses";
            right: string;
            unit: string;
            share: string;
            area: null | number;
            volume: null | number;
            detail: null | string;
            message: string;
        };
        ReportFinding: {
            rule: string;
            clause: null | string;
            /** @enum {string} */
            severity: "error" | "warning" | "note";
            units: string[];
            message: string;
            at: null | [
                null | number,
                null | number,
                null | number
            ];
            area: null | number;
            volume: null | number;
            depth: null | number;
            region: unknown[];
            messageParts?: null | components["schemas"]["MessagePart"][];
        };
        ReportPart: {
            label: null | string;
            connectivity: string;
            area: number;
            volume: null | number;
        };
        ReportReceipt: {
            number: number;
            kind: string;
            summary: string;
            recorded: string;
            hash: string;
        };
        ReportUnit: {
            id: string;
            name: string;
            source: null | string;
            class: string;
            level: string;
            area: null | number;
            volume: null | number;
            bbox: null | [
                null | number,
                null | number,
                null | number,
                null | number,
                null | number,
                null | number
            ];
            parts: components["schemas"]["ReportPart"][];
        };
        /** @enum {unknown} */
        Role: "viewer" | "surveyor" | "registrar" | "admin";
        Scene: {
            origin: [
                number,
                number
            ];
            cut: [
                number,
                number
            ];
            isPartial: boolean;
            units: components["schemas"]["SceneUnit"][];
            walls: number[][][][];
            faults: number[][][][][];
        };
        SceneUnit: {
            id: string;
            class: string;
            isPrimary: boolean;
            isStratum: boolean;
            isSubject: boolean;
            owners: string[];
            bodies: number[][][][];
        };
        SignInLink: {
            link: string;
        };
        SourceEntry: {
            document: number;
            type: string;
            name: string;
            sha256: null | string;
            bytes: null | number;
            location: null | string;
        };
        SourceList: {
            dealing: number;
            documents: components["schemas"]["SourceEntry"][];
        };
        SuggestedOption: {
            option: string;
            value: null | string;
            reason: string;
            reasonParts?: null | components["schemas"]["MessagePart"][];
        };
        Token: {
            id: number;
            account: string;
            label: null | string;
            created: string;
        };
        UnitHistory: {
            id: string;
            dealings: components["schemas"]["DealingRecord"][];
            ancestors: components["schemas"]["Relative"][];
            descendants: components["schemas"]["Relative"][];
        };
        UnitRecord: {
            id: string;
            class: string;
            level: string;
            state: string;
            area: null | number;
            volume: null | number;
            planType: null | string;
            description: null | string;
            use: null | string;
            address: null | string;
            titles: string[];
            parentTitles: string[];
            parts: components["schemas"]["PartRecord"][];
            owners: components["schemas"]["OwnerRecord"][];
            encumbrances: components["schemas"]["EncumbranceRecord"][];
            relations: components["schemas"]["RelationRecord"][];
            memberships: components["schemas"]["MembershipRecord"][];
            parents: string[];
            children: string[];
        };
        /** @enum {unknown} */
        ValueKind: "text" | "party" | "unit" | "share" | "number" | "count" | "serial" | "amount" | "day" | "time" | "flag" | "yesOrNo" | "choice" | "crs" | "position" | "line" | "plane" | "twoNames" | "groupMember" | "membership" | "file" | "planFile" | "profile";
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type Account = components['schemas']['Account'];
export type Corner = components['schemas']['Corner'];
export type DealingEntry = components['schemas']['DealingEntry'];
export type DealingForm = components['schemas']['DealingForm'];
export type DealingRecord = components['schemas']['DealingRecord'];
export type EncumbranceAtPoint = components['schemas']['EncumbranceAtPoint'];
export type EncumbranceRecord = components['schemas']['EncumbranceRecord'];
export type FormField = components['schemas']['FormField'];
export type Holding = components['schemas']['Holding'];
export type InspectedGroup = components['schemas']['InspectedGroup'];
export type InspectedLotRule = components['schemas']['InspectedLotRule'];
export type InspectedUnit = components['schemas']['InspectedUnit'];
export type IssuedToken = components['schemas']['IssuedToken'];
export type JsonShape = components['schemas']['JsonShape'];
export type Layer = components['schemas']['Layer'];
export type LoadReport = components['schemas']['LoadReport'];
export type Location = components['schemas']['Location'];
export type Lodgement = components['schemas']['Lodgement'];
export type LodgementState = components['schemas']['LodgementState'];
export type Match = components['schemas']['Match'];
export type MemberRecord = components['schemas']['MemberRecord'];
export type MembershipRecord = components['schemas']['MembershipRecord'];
export type MessagePart = components['schemas']['MessagePart'];
export type Neighbour = components['schemas']['Neighbour'];
export type Outline = components['schemas']['Outline'];
export type Overview = components['schemas']['Overview'];
export type OwnerRecord = components['schemas']['OwnerRecord'];
export type PageOfAccount = components['schemas']['PageOfAccount'];
export type PageOfDealingEntry = components['schemas']['PageOfDealingEntry'];
export type PageOfHolding = components['schemas']['PageOfHolding'];
export type PageOfLodgement = components['schemas']['PageOfLodgement'];
export type PageOfMatch = components['schemas']['PageOfMatch'];
export type PageOfNeighbour = components['schemas']['PageOfNeighbour'];
export type PageOfPlanUnit = components['schemas']['PageOfPlanUnit'];
export type PageOfToken = components['schemas']['PageOfToken'];
export type PartRecord = components['schemas']['PartRecord'];
export type Party = components['schemas']['Party'];
export type PlanInspection = components['schemas']['PlanInspection'];
export type PlanReport = components['schemas']['PlanReport'];
export type PlanUnit = components['schemas']['PlanUnit'];
export type ProblemDetails = components['schemas']['ProblemDetails'];
export type RelationRecord = components['schemas']['RelationRecord'];
export type Relative = components['schemas']['Relative'];
export type ReportEffect = components['schemas']['ReportEffect'];
export type ReportFinding = components['schemas']['ReportFinding'];
export type ReportPart = components['schemas']['ReportPart'];
export type ReportReceipt = components['schemas']['ReportReceipt'];
export type ReportUnit = components['schemas']['ReportUnit'];
export type Role = components['schemas']['Role'];
export type Scene = components['schemas']['Scene'];
export type SceneUnit = components['schemas']['SceneUnit'];
export type SignInLink = components['schemas']['SignInLink'];
export type SourceEntry = components['schemas']['SourceEntry'];
export type SourceList = components['schemas']['SourceList'];
export type SuggestedOption = components['schemas']['SuggestedOption'];
export type Token = components['schemas']['Token'];
export type UnitHistory = components['schemas']['UnitHistory'];
export type UnitRecord = components['schemas']['UnitRecord'];
export type ValueKind = components['schemas']['ValueKind'];
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
