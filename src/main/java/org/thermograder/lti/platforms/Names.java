package org.thermograder.lti.platforms;

import java.util.List;

/** The long names that the LTI specifications give to claims and scopes. */
public final class Names {
    public static final String CORE = "https://purl.imsglobal.org/spec/lti/claim/";
    public static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public static final String GRADE_SERVICE = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public static final String ROSTER_SERVICE = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public static final String TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    public static final String PLATFORM_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-platform-configuration";

    static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public static final String COLUMNS_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    static final String ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    static final List<String> SCOPES = List.of(SCORE_SCOPE, COLUMNS_SCOPE, ROSTER_SCOPE);

    public static final String VERSION = "1.3.0";
    public static final String RESOURCE_REQUEST = "LtiResourceLinkRequest";
    public static final String DEEP_LINKING_REQUEST = "LtiDeepLinkingRequest";

    /** Ours: the custom parameter, and the query parameter, that holds a link's assignment. */
    public static final String ASSIGNMENT = "assignment";

    private Names() {}
}
